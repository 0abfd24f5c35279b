import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatTime } from '@eddycast/openapi';
import { decodedFrames, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { refusedWith } from './api-helpers.js';
import { readPackets, startServer } from './harness.js';
import { BUCKET, formats, picturesOf, SHOW } from './recording-helpers.js';
import { between, controlsOf, smallClip, startRig } from './recording-rig.js';

const DAY = 86_400_000;
const sliced = (Format) => formats({ Format, SliceDuration: 6 });

async function start(rule) {
  const rig = await startRig(rule);
  const { server, clock, finished } = rig;
  const zero = clock.now();
  return {
    ...rig,
    async record(name = 'show') {
      await server.feed(name, await smallClip());
      clock.advance(180_000);
      await finished();
    },
    /** Makes an index file between two seconds of the test. */
    async cut(OssObject, from, to, more) {
      const range = { StartTime: formatTime(zero + from * 1000), EndTime: formatTime(zero + to * 1000) };
      const params = { ...SHOW, ...BUCKET, ...range, OssObject, ...more };
      return (await server.invoke('CreateLiveStreamRecordIndexFiles', params)).RecordInfo;
    },
    remove: ({ RecordId }, RemoveFile = true) =>
      server.invoke('DeleteLiveStreamRecordIndexFiles', { ...SHOW, RecordId: [RecordId], RemoveFile }),
  };
}

describe.skipIf(!hasFfmpeg)('recorded files', () => {
  test.each(['m3u8', 'cmaf'])('of %s are cut and merged, and a deletion spares what is in use', async (format) => {
    const clip = await smallClip();
    const [packets, source] = [await readPackets(clip), await decodedFrames(clip, 'video')];
    const { server, clock, bucket, send, idle, finished, list, record, cut, remove } = await start(sliced(format));
    const pictures = ({ OssObject }) => picturesOf(bucket.path(OssObject));

    const live = await server.connect('show');
    await send(live, between(packets, 0, 15));
    await idle();
    const early = await cut('cuts/early.m3u8', 7, 60);
    expect(await pictures(early)).toEqual(source.slice(60, 120));
    await remove(early);
    await send(live, between(packets, 15));
    await live.end();
    clock.advance(180_000);
    await finished();
    await record();
    const [first, second] = await list();
    expect(await pictures(first)).toEqual(source);

    expect((await cut('short.m3u8', 0, 8).then(async (file) => (await remove(file), file))).Duration).toBeCloseTo(6, 0);
    const merged = await cut('a/b/merged.m3u8', 13, 202, { EndTimeIncluded: true });
    expect(await list({ PageSize: 2, PageNum: 2, Order: 'desc' })).toMatchObject([{ RecordId: first.RecordId }]);
    for (const file of [first, second]) await remove(file);
    const wanted = [...source.slice(120), ...source.slice(0, 60)];
    expect(await pictures(merged)).toEqual(wanted);
    expect(await decodedFrames(merged.RecordUrl, 'video')).toEqual(wanted);
    expect(bucket.keys()).toHaveLength(format === 'cmaf' ? 6 : 4);
    await remove(merged);
    expect(bucket.keys()).toEqual([]);
  });

  test('that are only taken off the list keep their slices, and a range cannot span two buckets', async () => {
    const { server, bucket, list, record, cut, remove } = await start(sliced('m3u8'));
    await record();
    const [[file], keys] = [await list(), bucket.keys()];
    const copy = await cut('copy.m3u8', 0, 60);
    await remove(file, false);
    await remove(copy);
    expect([await list(), bucket.keys()]).toEqual([[], keys]);

    await server.invoke('DeleteLiveAppRecordConfig', SHOW);
    await server.invoke('AddLiveAppRecordConfig', { ...SHOW, ...BUCKET, OssBucket: 'other', ...sliced('m3u8') });
    await record();
    await expect(cut('both.m3u8', 0, 600)).rejects.toEqual(refusedWith('InvalidConfig.Changed'));
  });

  test("never take the name of another's object, and are not lost to a name that is too long", async () => {
    const template = { Format: 'flv', OssObjectPrefix: '{StreamName}{EscapedStartTime}_{EscapedEndTime}' };
    const { bucket, listener, record } = await start({ ...formats(template), StreamName: '*' });
    const name = 'show2026-01-10-20-00-00_2026-01-10-20-00-20';
    mkdirSync(dirname(bucket.path(name)), { recursive: true });
    writeFileSync(bucket.path(`${name}.flv`), 'theirs');
    await record();
    await record('s'.repeat(256));
    const uris = listener.created().map(({ uri }) => uri);
    expect(uris).toEqual([`${name}_1.flv`, expect.stringMatching(/^[\da-f-]{36}\.flv$/)]);
    expect(bucket.keys()).toEqual([...uris, `${name}.flv`].sort());
    expect(readFileSync(bucket.path(`${name}.flv`), 'utf8')).toBe('theirs');
  });

  test('can be cut for three months, are listed for six, and are deleted only by an expiry that was set', async () => {
    const { server, clock, bucket, list, record, cut } = await start(sliced('m3u8'));
    await server.invoke('AddLiveAppRecordConfig', {
      ...SHOW,
      ...BUCKET,
      ...sliced('cmaf'),
      StreamName: 'brief',
      ExpireDays: 2,
    });
    await record();
    const [[file], keys] = [await list(), bucket.keys()];
    await record('brief');
    const [brief] = await list({ StreamName: 'brief' });
    const range = { StartTime: file.StartTime, EndTime: formatTime(clock.now()) };

    clock.advance(91 * DAY);
    expect(await cut('in-time.m3u8', 0, 60)).toMatchObject({ Duration: file.Duration });
    clock.advance(2 * DAY);
    await expect(cut('late.m3u8', 0, 60)).rejects.toEqual(refusedWith('NoRecordContent'));
    // A start does the housekeeping at once.
    await server.close();
    const second = controlsOf(await startServer({ data: server.data, clock }));
    await waitFor('the expiry', () => !existsSync(bucket.path(brief.OssObject)));
    expect([(await second.list(range)).length, await second.list({ ...range, StreamName: 'brief' })]).toEqual([2, []]);
    await second.server.close();

    clock.advance(92 * DAY);
    const third = controlsOf(await startServer({ data: server.data, clock }));
    await waitFor('the file to leave the list', async () => (await third.list(range)).length === 1);
    await third.server.close();
    expect(bucket.keys()).toEqual(['in-time.m3u8', ...keys]);
  });
});
