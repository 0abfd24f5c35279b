import type { ReactNode } from 'react';
import { Button, Card, CopyField, Facts, formatBytes, formatDuration, formatMoment } from '../../../ui/index.js';
import { tagsOf, type Asset } from '../assets.js';
import { SOURCES } from '../labels.js';
import { linkToSearch } from '../search/search.js';
import type { Dossier } from './load.js';

export function DetailsCard({ asset, onEdit }: { asset: Asset; onEdit: () => void }): ReactNode {
  const { kind, Description, CateId, CateName } = asset;
  const categories = asset.Categories ?? (CateId ? [{ CateId, CateName }] : []);
  const chips = [
    ...categories.map((each) => ({ text: each.CateName, tone: 'accent', search: { category: String(each.CateId) } })),
    ...tagsOf(asset).map((tag) => ({ text: tag, tone: 'neutral', search: { tags: tag } })),
  ];
  const edit = (
    <Button small icon="pencil" onClick={onEdit}>
      Edit
    </Button>
  );
  return (
    <Card title="Details" actions={edit}>
      {Description?.trim() ? <p className="library-text">{Description}</p> : <p className="muted">No description</p>}
      {chips.length > 0 && (
        <ul className="row library-chips" aria-label="Category and tags">
          {chips.map(({ text, tone, search }) => (
            <li key={linkToSearch(search)}>
              <a className={`badge tone-${tone}`} href={linkToSearch({ kind, ...search })}>
                {text}
              </a>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

export function FileCard({ dossier: { asset, source } }: { dossier: Dossier }): ReactNode {
  const { Duration, MediaSource, StorageClass, DownloadSwitch, ModificationTime } = asset;
  const facts = {
    Name: source.name,
    Length: Duration ? formatDuration(Duration) : undefined,
    Picture: source.width ? `${source.width}×${source.height}` : undefined,
    Size: source.size ? formatBytes(source.size) : undefined,
    Source: MediaSource && SOURCES[MediaSource],
    Bucket: asset.StorageLocation,
    'Storage class': StorageClass === 'Standard' ? undefined : StorageClass,
    Downloads: DownloadSwitch === 'off' ? 'Not allowed' : undefined,
    Changed: ModificationTime && formatMoment(ModificationTime),
  };
  return (
    <Card title="File">
      <Facts facts={facts} />
      <CopyField label="ID" value={asset.id} />
    </Card>
  );
}
