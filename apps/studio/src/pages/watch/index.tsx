import type { ReactNode } from 'react';
import { useRoute } from '../../router.js';
import { StreamList } from './stream-list.js';
import { StreamPage } from './stream-page.js';
import './watch.css';

/** `#/watch` lists the streams, and `#/watch/APP/STREAM` plays one. */
export default function Watch(): ReactNode {
  const { path, query } = useRoute();
  const [, AppName, StreamName] = path;
  if (!AppName || !StreamName) return <StreamList />;
  const stream = { DomainName: query.get('domain') ?? undefined, AppName, StreamName };
  return <StreamPage key={JSON.stringify(stream)} asked={stream} />;
}
