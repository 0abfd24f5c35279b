import { hash } from 'node:crypto';
import type { KeptSegment } from '@eddycast/storage';
// The server's own renderer, which is not among its exports.
import { defaultProfile } from '../../../../apps/server/dist/core/live/profile.js';
import { renderMediaPlaylist } from '../../../../apps/server/dist/plugins/hls/media-playlist.js';
import { shiftListing } from '../../../../apps/server/dist/plugins/timeshift/listing.js';
import { figure, race, type Suite } from '../measure.js';

const COUNT = 43_200;
const START = Date.UTC(2026, 0, 1);
const KEY = '0123456789abcdef0123456789abcdef';
const stream = { domain: 'localhost', app: 'live', name: 'stream' };
const pin = { position: 0, lead: 0, offset: 0, askedAt: START / 1000 + 86_400, targetDuration: 2 };
/** Each round is several playlists, so that it pays its share of garbage collection. */
const REPEATS = 5;

const tracks = {};
const rows = Array.from({ length: COUNT }, (_, n): KeptSegment => ({
  sequence: 1_000_000 + n,
  epoch: 7,
  discontinuity: 0,
  wallStart: START + 2000 * n,
  mediaTime: 180_000 * n,
  duration: 180_000,
  targetDuration: 2,
  independent: true,
  captions: false,
  gap: false,
  tracks,
  tracksId: '',
  size: 1e6,
  period: { wallStart: START, mediaTime: 0 },
  replay: { index: n, run: 0, position: 180_000 * n, runPosition: 0 },
}));

function ours(): Uint8Array {
  const listing = shiftListing({ segments: rows, ended: true }, pin, 'vod', { profile: defaultProfile(), now: START });
  return renderMediaPlaylist(listing, { stream, rendition: 'muxed', key: KEY });
}

/** The plain way to write the same bytes. It is given the header and the timestamp, and has no tags to think about. */
function concatenated(header: string, timestamp: string): Buffer {
  let text = header;
  for (const { epoch, sequence, duration } of rows) {
    const uri = `${stream.name}/${epoch}-${sequence}.ts`;
    const token = hash('md5', `/${stream.app}/${uri}-${timestamp}-0-0-${KEY}`);
    text += `#EXTINF:${(duration / 90_000).toFixed(5)},\n${uri}?auth_key=${timestamp}-0-0-${token}\n`;
  }
  return Buffer.from(`${text}#EXT-X-ENDLIST\n`);
}

export const run: Suite = async () => {
  const sample = Buffer.from(ours());
  const [, header = '', timestamp = ''] = /^(.*?)#EXTINF.*?auth_key=(\d+)/s.exec(sample.toString('latin1', 0, 1000))!;
  if (!concatenated(header, timestamp).equals(sample)) throw new Error('The playlists differ');
  const repeat = (job: () => unknown) => (): void => {
    for (let n = 0; n < REPEATS; n++) job();
  };
  const ms = await race({ ours: repeat(ours), theirs: repeat(() => concatenated(header, timestamp)) });
  return [
    {
      path: 'Signed 24-hour VOD playlist',
      peer: 'strings and crypto.hash',
      ours: figure(ms.ours / REPEATS, 'ms'),
      theirs: figure(ms.theirs / REPEATS, 'ms'),
      value: ms.theirs / ms.ours,
      target: { atLeast: 5 },
    },
  ];
};
