import type { Client } from '@eddycast/openapi';
import { onThisServer } from '../api/index.js';

/** An edit reads its clips for as long as it is open. */
const AuthTimeout = 7 * 24 * 3600;

/** The address of the best copy of a video: its source, or if that may not be downloaded, its largest rendition. */
export async function playableUrl(client: Client, VideoId: string): Promise<string> {
  const { Mezzanine } = await client.call('GetMezzanineInfo', { VideoId, AuthTimeout });
  if (Mezzanine.FileURL) return onThisServer(Mezzanine.FileURL);
  const { PlayInfoList } = await client.call('GetPlayInfo', { VideoId, AuthTimeout, StreamType: 'video' });
  const [best] = PlayInfoList.PlayInfo.toSorted((a, b) => b.Height - a.Height);
  if (!best) throw new Error('It has no file that can be played yet.');
  return onThisServer(best.PlayURL);
}
