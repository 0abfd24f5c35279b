import { matchBuilder } from '@eddycast/search';
import { useState, type ReactNode } from 'react';
import { onThisServer, useQuery } from '../api/index.js';
import {
  Button,
  count,
  Dialog,
  EmptyState,
  formatDuration,
  formatMoment,
  Icon,
  Loaded,
  TextField,
} from '../ui/index.js';
import './video-picker.css';

export interface PickedVideo {
  id: string;
  title: string;
}

const PAGE_SIZE = 12;

/** A dialog to search the library's videos and choose some. They are given in the order in which they were chosen. */
export function VideoPicker(props: { onPick: (videos: PickedVideo[]) => void; onClose: () => void }): ReactNode {
  const [words, setWords] = useState('');
  const [page, setPage] = useState(1);
  const [picked, setPicked] = useState<PickedVideo[]>([]);
  const found = useQuery('SearchMedia', {
    SearchType: 'video',
    Fields: 'Title,CoverURL,Duration,Status',
    Match: words.trim() ? matchBuilder('video').contains('Title', words.trim()) : undefined,
    SortBy: 'CreationTime:Desc',
    PageNo: page,
    PageSize: PAGE_SIZE,
  });
  const pages = Math.ceil((found.data?.Total ?? 0) / PAGE_SIZE);

  const toggle = (video: PickedVideo): void =>
    setPicked(
      picked.some(({ id }) => id === video.id) ? picked.filter(({ id }) => id !== video.id) : [...picked, video],
    );
  const search = (text: string): void => {
    setWords(text);
    setPage(1);
  };
  const finish = (): void => {
    props.onPick(picked);
    props.onClose();
  };

  return (
    <Dialog wide title="Choose from the library" onClose={props.onClose}>
      <TextField
        hideLabel
        type="search"
        label="Search titles"
        placeholder="Search titles"
        maxLength={128}
        value={words}
        onChange={search}
      />
      <div className="picker-results">
        <Loaded from={found}>
          {({ MediaList }) =>
            MediaList.length === 0 ? (
              <EmptyState
                icon={words ? 'search' : 'library'}
                title={words ? 'No title matches' : 'The library has no videos yet'}
              >
                {words ? 'Try fewer words.' : 'Uploads, recordings and saved clips will appear here.'}
              </EmptyState>
            ) : (
              <ul className="grid">
                {MediaList.map(({ MediaId: id, CreationTime, Video }) => {
                  const { Title: title = id, CoverURL, Duration, Status } = Video ?? {};
                  const order = picked.findIndex((each) => each.id === id) + 1;
                  const hasFile = !['Uploading', 'UploadFail', 'ProduceFail'].includes(Status ?? '');
                  return (
                    <li key={id}>
                      <button
                        type="button"
                        className="picker-video"
                        aria-pressed={order > 0}
                        disabled={!hasFile}
                        onClick={() => toggle({ id, title })}
                      >
                        <span className="picker-cover">
                          <Icon name="film" size={26} />
                          {CoverURL && <Cover url={CoverURL} />}
                          {order > 0 && <b aria-hidden>{order}</b>}
                        </span>
                        <span className="truncate">{title}</span>
                        <span className="muted small truncate">
                          {hasFile ? formatDuration(Duration ?? 0) : 'No file yet'} · {formatMoment(CreationTime)}
                        </span>
                      </button>
                    </li>
                  );
                })}
              </ul>
            )
          }
        </Loaded>
      </div>
      <div className="heading">
        <div className="row">
          {(page > 1 || pages > 1) && (
            <>
              <Button small icon="chevron-left" disabled={page === 1} onClick={() => setPage(page - 1)}>
                Newer
              </Button>
              <Button small icon="chevron-right" disabled={page >= pages} onClick={() => setPage(page + 1)}>
                Older
              </Button>
            </>
          )}
        </div>
        <Button variant="primary" disabled={picked.length === 0} onClick={finish}>
          {picked.length > 0 ? `Add ${count(picked.length, 'video')}` : 'Add'}
        </Button>
      </div>
    </Dialog>
  );
}

/** A cover that was set to another host's URL is left out, as the studio asks no other host for anything. */
function Cover({ url }: { url: string }): ReactNode {
  return url.includes('/~library/') && <img src={onThisServer(url)} alt="" loading="lazy" />;
}
