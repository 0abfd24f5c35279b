import type { Server } from '@eddycast/server';
import { urlsOf } from '../../local-server.js';

/** What a newcomer needs: a link to watch, and what to paste into OBS. */
export async function banner(server: Server): Promise<string> {
  const { dataFolder, settings } = server.context;
  const keys = await dataFolder.readSecrets();
  const watch = (stream: string): string => {
    const { pathname, search } = new URL(urlsOf(server, keys, { app: 'live', stream }).play.hls);
    return `${server.url}/studio/#src=${pathname}${search}`;
  };
  const { ingest } = urlsOf(server, keys, { app: 'live', stream: 'stream' });
  return [
    `Eddycast is ready at ${server.url}, with its data in ${dataFolder.path}`,
    '',
    ...(settings.demo ? [`  Watch the demo   ${watch('demo')}`, ''] : []),
    `  OBS server       ${ingest.server}`,
    `  OBS stream key   ${ingest.streamKey}`,
    `  Watch it         ${watch('stream')}`,
    '',
    'These are signed, and expire. For new ones, or for another stream: eddycast url APP/STREAM',
  ].join('\n');
}
