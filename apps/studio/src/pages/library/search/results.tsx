import { LIMITS } from '@eddycast/search';
import { useState, type ReactNode } from 'react';
import { useClient } from '../../../api/index.js';
import { navigate } from '../../../router.js';
import { useStore } from '../../../store.js';
import { Button, count, EmptyState, Loaded, Notice, Select } from '../../../ui/index.js';
import { AssetGrid } from '../asset-grid.js';
import { isChanging, searchAssets, type AssetList } from '../assets.js';
import { KIND_LABELS } from '../labels.js';
import { Pager } from '../pager.js';
import { UploadButton } from '../upload/drop-zone.js';
import { uploads } from '../upload/uploads.js';
import { useFollowed } from '../use-followed.js';
import { optionsOf } from './filters.js';
import { faultIn, linkToSearch, SORTS, type Search } from './search.js';

const PageSize = 24;
const LAST_PAGE = Math.floor(LIMITS.reach / PageSize);

export function Results({ search, statement }: { search: Search; statement: string }): ReactNode {
  const client = useClient();
  const { kind, sort } = search;
  const PageNo = Math.min(Number(search.page) || 1, LAST_PAGE);
  const Match = statement.trim() || undefined;
  const fault = faultIn(statement, kind);
  const sent = useStore(uploads).filter(({ state }) => state === 'done').length;
  const found = useFollowed(
    async () => {
      if (fault) return undefined;
      const list = await searchAssets(client, kind, { Match, SortBy: SORTS[sort]!.SortBy, PageNo, PageSize });
      return { ...list, kind, Match };
    },
    [client, kind, Match, sort, PageNo, sent],
    (list) => !!list?.assets.some(isChanging),
  );
  // The last answer stays until the next has come, so that the page does not flicker as the user types.
  const [last, setLast] = useState(found.data);
  if (found.data && found.data !== last) setLast(found.data);
  const data = found.data ?? (found.error ? undefined : last);

  if (fault && !(search.typed && data)) {
    return (
      <EmptyState icon="search" tone="warning" title="This search cannot be made">
        {search.typed ? 'Mend the part of the statement that is marked.' : fault.message}
      </EmptyState>
    );
  }
  const turnTo = (page: number): void => {
    navigate(linkToSearch({ ...search, page: page > 1 ? String(page) : '' }));
    scrollTo(0, 0);
  };
  return (
    <Loaded from={{ ...found, data }}>
      {({ total, assets, ...asked }) => (
        <section className="stack library-results" aria-label="Results" aria-busy={!found.data}>
          <div className={total > 0 ? 'heading' : 'visually-hidden'}>
            <p className="library-total numeric" role="status">
              {count(total, KIND_LABELS[asked.kind].noun)}
            </p>
            {total > 0 && (
              <Select
                hideLabel
                label="Order"
                value={sort}
                options={optionsOf(SORTS)}
                onChange={(next) => navigate(linkToSearch({ ...search, sort: next, page: '' }), { replace: true })}
              />
            )}
          </div>
          {assets.length > 0 ? <AssetGrid label="Assets" assets={assets} /> : <Nothing total={total} {...asked} />}
          {PageNo === LAST_PAGE && total > LAST_PAGE * PageSize && (
            <Notice>Pages reach no further. Narrow the search, or turn its order round.</Notice>
          )}
          <Pager
            label="Pages of results"
            page={PageNo}
            pages={Math.min(Math.ceil(total / PageSize), LAST_PAGE)}
            onChange={turnTo}
          />
        </section>
      )}
    </Loaded>
  );
}

function Nothing({
  kind,
  total,
  Match,
}: Pick<Search, 'kind'> & Pick<AssetList, 'total'> & { Match?: string }): ReactNode {
  const { noun, icon } = KIND_LABELS[kind];
  if (total > 0) return <EmptyState icon="search" title="The results end before this page" />;
  if (Match) {
    const clear = <Button onClick={() => navigate(linkToSearch({ kind }))}>Clear the search</Button>;
    return (
      <EmptyState icon="search" title={`No ${noun} matches`} action={clear}>
        Try fewer words or filters, or another kind.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={icon} title={`No ${noun}s yet`} action={<UploadButton label="Choose files" />}>
      Drop video, audio, images or subtitles on this page.{' '}
      {kind === 'video' && 'Recordings, clips and edits come here too.'}
    </EmptyState>
  );
}
