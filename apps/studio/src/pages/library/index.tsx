import type { ReactNode } from 'react';
import { useRoute } from '../../router.js';
import { AssetPage } from './asset/asset-page.js';
import { kindOf } from './assets.js';
import { RecordedStream } from './recordings/recorded-stream.js';
import { StreamList } from './recordings/stream-list.js';
import { SearchPage } from './search/search-page.js';
import './library.css';

/** `#/library` searches, and `#/library/ID` shows an asset. `#/library/recordings` takes `/APP/STREAM` for one stream. */
export default function Library(): ReactNode {
  const { path, query } = useRoute();
  const [, id, AppName, StreamName] = path;
  if (!id) return <SearchPage />;
  if (id !== 'recordings') return <AssetPage key={id} id={id} likelyKind={kindOf(query.get('kind'))} />;
  if (!AppName || !StreamName) return <StreamList />;
  const stream = { DomainName: query.get('domain') ?? undefined, AppName, StreamName };
  return <RecordedStream key={JSON.stringify(stream)} asked={stream} />;
}
