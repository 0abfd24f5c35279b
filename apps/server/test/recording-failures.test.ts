import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAudioTrack } from '@eddycast/media';
import { decodedFrames, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { getMediaPlaylist, readPackets, startServer } from './harness.js';
import { DOMAIN, formats, picturesOf } from './recording-helpers.js';
import { between, controlsOf, smallClip, startRig } from './recording-rig.js';

const BOTH = formats({ Format: 'm3u8', SliceDuration: 6 }, 'mp4');

async function expectBoth({ list, bucket }, pictures) {
  const files = await list();
  expect(files.map(({ Format }) => Format).sort()).toEqual(['m3u8', 'mp4']);
  for (const { OssObject } of files) expect(await picturesOf(bucket.path(OssObject)), OssObject).toEqual(pictures);
}

describe.skipIf(!hasFfmpeg)('a recording', () => {
  test('waits in the log while its bucket is unusable, also across a restart, and says so once', async () => {
    const clip = await smallClip();
    const { server, clock, bucket, listener } = await startRig(BOTH);
    await server.invoke('CloseLiveShift', DOMAIN);
    rmSync(bucket.root, { recursive: true });
    writeFileSync(bucket.root, 'in the way');
    await server.feed('show', clip);
    await waitFor('the error', () => listener.errors().length > 0);
    expect((await getMediaPlaylist(server.playUrl('/live/show.m3u8'))).segments).toHaveLength(6);
    clock.advance(86_400_000);
    await waitFor(
      'four slices and two files',
      async () => (await server.metric('eddycast_recording_jobs_waiting')) === 6,
    );
    await server.close();

    const second = controlsOf(await startServer({ data: server.data, clock }));
    await second.server.context.segments.sweep({ now: clock.now(), maxBytes: 0 });
    rmSync(bucket.root);
    await second.finished();
    await expectBoth(second, await decodedFrames(clip, 'video'));
    expect([listener.errors(), listener.created().length]).toEqual([['StoreUnavailable'], 2]);
  });

  test('goes on as one across a clean restart', async () => {
    const clip = await smallClip();
    const [packets, source] = [await readPackets(clip), await decodedFrames(clip, 'video')];
    const { server, clock, listener } = await startRig(BOTH);
    (await server.connect('show')).send(between(packets, 0, 5));
    await server.close();

    clock.advance(100_000);
    const second = controlsOf(await startServer({ data: server.data, clock }));
    await second.server.feed('show', clip);
    clock.advance(180_000);
    await second.finished();
    await expectBoth(second, [...source.slice(0, 50), ...source]);
    expect(listener.events()).toEqual(['record_started', 'record_paused', 'record_resumed', 'record_paused']);
    expect(listener.created()).toHaveLength(2);
  });

  test.each([
    ['missing', (path) => rmSync(path)],
    ['damaged', (path) => writeFileSync(path, readFileSync(path).fill(7, 3000))],
  ])('passes over a segment that is %s, and reports it', async (_how, spoil) => {
    const clip = await smallClip();
    const [packets, source] = [await readPackets(clip), await decodedFrames(clip, 'video')];
    const rig = await startRig(formats('m3u8', 'mp4'));
    const { server, send, command, finished, listener } = rig;
    const live = await server.connect('show');
    await send(live, packets);
    const { object } = await (await server.context.segments.openReader(live.publication.stream)).segment(2);
    spoil(join(server.data, object.key));
    await live.end();
    await command('cancel_delay');
    await finished();
    await expectBoth(rig, source.toSpliced(40, 20));
    expect(listener.errors()).toEqual(['MediaLost', 'MediaLost']);
  });

  test('that one format cannot hold is still stored in the others, and says so once', async () => {
    const clip = await smallClip();
    // AAC with frames of 960 samples, which MPEG-TS has no way to signal.
    const track = createAudioTrack('aac', Uint8Array.of(0x12, 0x14));
    const packets = (await readPackets(clip)).map((packet) =>
      packet.track.kind === 'audio' ? { ...packet, track } : packet,
    );
    const { server, bucket, command, finished, listener } = await startRig(BOTH);
    const live = await server.connect('show');
    live.send(packets);
    await live.end();
    await command('cancel_delay');
    await finished();
    expect(bucket.keys()).toEqual([expect.stringMatching(/\.mp4$/)]);
    expect(await picturesOf(bucket.path(listener.created()[0].uri))).toEqual(await picturesOf(clip));
    expect(listener.events()).toContain('transformat_error');
    expect(listener.errors()).toEqual(['StreamFormatError']);
  });
});
