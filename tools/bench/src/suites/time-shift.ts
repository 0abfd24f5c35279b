import { signUrl } from '@eddycast/auth';
import { createServer, type Server } from '@eddycast/server';
import { KEYS, makeClip, parsePlaylist, publishWithFfmpeg, tempFolder } from '@eddycast/testkit';
import { sql } from 'kysely';
import { figure, race, type Suite } from '../measure.js';

const REQUESTS = 300;
const PER_HOUR = 1800;
/** A publisher reconnects this often. */
const PER_RUN = 6 * PER_HOUR;

interface Index {
  server: Server;
  start: number;
  count: number;
}

/** A server whose index holds `count` segments up to the present. They are copies of one real row. */
async function withIndex(count: number): Promise<Index> {
  const server = await createServer({
    data: tempFolder(),
    httpPort: 0,
    rtmpPort: 0,
    secrets: KEYS,
    logLevel: 'silent',
  });
  const { api, events, database } = server.context;
  await api.invoke('CloseLiveShift', { DomainName: 'localhost' });
  await api.invoke('OpenLiveShift', { DomainName: 'localhost', Vision: 30 });
  const stored = new Promise<void>((resolve) => events.on('unpublish', () => resolve()));
  const ingest = signUrl(`rtmp://127.0.0.1:${server.ports.rtmp}/live/show`, { key: KEYS.ingestKey });
  await publishWithFfmpeg(await makeClip({ seconds: 2 }), ingest, { speed: Infinity }).exited;
  await stored;

  const start = Date.now() - count * 2000 + 600_000;
  const { write } = await database.use('bench', []);
  const run = sql`n / ${sql.lit(PER_RUN)}`;
  await write.transaction().execute(async (trx) => {
    await sql`
      with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n < ${sql.lit(count - 1)})
      insert into segments
      select stream_id, 10 + n, epoch, ${run}, ${sql.lit(start)} + 2000 * n, 180000 * n, 180000, 2, 1, 0, tracks_id,
        180000 * n, 180000, 88200 * n, 88200, ${sql.lit(start)}, 0,
        n, ${run}, 180000 * n, 180000 * ${sql.lit(PER_RUN)} * (${run}), location, size, head_size, checksum, 1
      from numbers, (select * from segments limit 1)`.execute(trx);
    await sql`delete from segments where sequence < 10`.execute(trx);
    await sql`delete from runs`.execute(trx);
    await sql`
      insert into runs select stream_id, replay_run, min(wall_start), max(wall_start) + 2000, 2, sum(size)
      from segments group by replay_run`.execute(trx);
  });
  return { server, start, count };
}

let asked = 0;

/** Viewers start all over the index, each at a moment of its own, so that no cache answers for it. */
async function rewind({ server, start, count }: Index): Promise<void> {
  const get = async (url: string): Promise<string> => (await server.context.http.inject(url)).body;
  const url = signUrl('/live/show.m3u8', { key: KEYS.playKey });
  for (let n = 0; n < REQUESTS; n++) {
    const moment = start + Math.floor(((++asked * 0.618_034) % 1) * (count - 400) * 2000);
    const multivariant = await get(`${url}&lhs_start_unix_ms_0=${moment}`);
    const [first] = parsePlaylist(await get(`/live/${multivariant.trim().split('\n').at(-1)}`)).segments;
    if (!first?.date || moment < first.date || moment >= first.date + 2000)
      throw new Error('The playlist starts elsewhere');
  }
}

export const run: Suite = async () => {
  const [hour, month] = [await withIndex(PER_HOUR), await withIndex(30 * 24 * PER_HOUR)];
  const ms = await race({ month: () => rewind(month), hour: () => rewind(hour) }).finally(() =>
    Promise.all([hour.server.close(), month.server.close()]),
  );
  return [
    {
      path: 'Time-shift playlist over a 30-day index: cost',
      peer: 'the same over one hour',
      ours: figure(ms.month / REQUESTS, 'ms'),
      theirs: figure(ms.hour / REQUESTS, 'ms'),
      value: ms.month / ms.hour,
      target: { atMost: 2 },
    },
  ];
};
