import { signUrl } from '@eddycast/auth';
import { ffmpeg, ffprobe, hasChromium, hasFfmpeg, KEYS, makeClip, waitFor, WEBRTC_FLAGS } from '@eddycast/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { getMediaPlaylist, readPackets, startServer } from '../harness.js';
import { beepingClip, onsets } from '../webrtc-helpers.js';
import { openPlayer } from './element.js';
import { openStage } from './stage.js';
import { flashingStream, listen, lossyRelay, openRtcPage } from './webrtc-rig.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe.skipIf(!hasChromium || !hasFfmpeg)('WebRTC in Chromium', () => {
  let server, stage;
  let serial = 0;
  beforeAll(async () => void ([server, stage] = await Promise.all([startServer(), openStage({}, WEBRTC_FLAGS)])));
  afterEach(async () => {
    await stage.closePages();
    expect([...stage.strangers, ...stage.pageErrors.splice(0)]).toEqual([]);
    const peers = server.logs.filter(({ msg }) => msg === 'A WebRTC peer connected');
    expect(peers.filter(({ from }) => from !== '127.0.0.1')).toEqual([]);
    expect(server.logs.filter(({ level }) => level >= 50)).toEqual([]);
  });
  afterAll(() => stage?.close());

  /** A fresh stream's name and URLs. */
  function stream(timestamp = Math.floor(Date.now() / 1000)) {
    const name = `s${++serial}`;
    const artc = (key) => signUrl(`artc://127.0.0.1:${server.ports.http}/live/${name}`, { key, timestamp });
    const key = { domain: 'localhost', app: 'live', name };
    const segments = async () => (await server.context.streams.edge(key)?.position.nextSequence) ?? 0;
    return {
      ...{ name, ingest: artc(KEYS.ingestKey), play: artc(KEYS.playKey) },
      publication: () => waitFor('the publisher', () => server.context.streams.find(key)),
      hasSegments: (count) => waitFor(`${count} segments`, async () => (await segments()) >= count, 45_000),
      /** All of it, as a playlist with an end. */
      replay: (from) =>
        server.playUrl(`/live/${name}.m3u8?lhs_start_unix_ms_0=${from}&lhs_vodend_unix_ms_0=${Date.now()}`),
    };
  }

  const publishCamera = (page, url) =>
    page.evaluate(async (url) => {
      const video = { width: 320, height: 180 };
      const camera = await navigator.mediaDevices.getUserMedia({ video, audio: { noiseSuppression: false } });
      window.sent = await window.publishWhip(url, camera, { maxBitrate: 4e6 });
    }, url);
  const leave = async (page, publication) => {
    await page.evaluate(() => window.sent.close());
    await publication.finished;
  };

  test('a camera published by WHIP plays with sound by WHEP and over HLS, and can be rewound', async () => {
    const show = stream();
    const page = await openRtcPage(stage);
    const viewer = await openPlayer(stage, show.play, { attributes: ['autoplay'] });
    await viewer.says('Waiting for the stream');
    await publishCamera(page, show.ingest);
    const publication = await show.publication();

    await viewer.reaches('playing');
    await page.evaluate(async (url) => void (window.got = await window.playWhep(url)), show.play);
    await page.evaluate(() => void Object.assign(new Audio(), { srcObject: window.got.stream }).play());
    await waitFor('sound', () =>
      page.evaluate(async () => (await stats(got, 'inbound-rtp', 'audio')).totalAudioEnergy > 0.001),
    );
    expect(publication.viewers).toBe(2);
    expect(await server.metric('eddycast_webrtc_sessions{role="viewer"}')).toBe(2);
    // Chromium would start at 300 kbit/s, and rises above the 1,500 in the answer only on feedback.
    const estimate = async () =>
      [...(await sent.connection.getStats()).values()].some((entry) => entry.availableOutgoingBitrate > 1_600_000);
    await waitFor('the estimate to rise', () => page.evaluate(estimate));

    await show.hasSegments(3);
    const { segments } = await getMediaPlaylist(server.playUrl(`/live/${show.name}.m3u8`));
    expect(segments.filter((segment) => segment.discontinuity)).toEqual([]);
    await leave(page, publication);
    await viewer.says('Waiting for the stream');
    await page.evaluate(() => window.got.closed);

    const whole = show.replay(publication.startedAt);
    const { streams, frames } = await ffprobe('-show_streams', '-show_entries', 'frame=media_type,key_frame', whole);
    expect(streams.map(({ codec_name }) => codec_name).sort()).toEqual(['aac', 'h264']);
    const pictures = frames.filter((frame) => frame.media_type === 'video');
    expect(pictures.length).toBeGreaterThan(40);
    expect(pictures.filter((frame) => frame.key_frame).length).toBeGreaterThanOrEqual(3);
    // A camera's rate varies, and ffmpeg would round its times to a fixed one.
    const video = ['-an', '-enc_time_base', '1:90000', '-f', 'null', '-'];
    const { stdout, stderr } = await ffmpeg('-v', 'error', '-i', whole, '-f', 'f32le', '-', ...video);
    expect(String(stderr)).toBe('');
    expect(new Float32Array(new Uint8Array(stdout).buffer).some((sample) => sample > 0.05)).toBe(true);

    const moment = publication.startedAt + 2500;
    const rewound = await openPlayer(stage, show.replay(moment), { attributes: ['autoplay'] });
    await rewound.reaches('playing');
    expect(Math.abs((await rewound.read('currentDate')) - moment)).toBeLessThan(1500);
    await rewound.until(() => player.video.webkitAudioDecodedByteCount > 0 && player.video.videoWidth === 320);
  });

  test('an RTMP publish plays by WHEP with its sound, in sync', async () => {
    const show = stream();
    server.publish(show.name, await beepingClip({ seconds: 40, gop: 60 }));
    await show.publication();
    const viewer = await openPlayer(stage, show.play, { attributes: ['autoplay'] });
    await viewer.shows(100, 140);
    await viewer.page.evaluate(`void (window.leads = (${listen})(player.video))`);
    let leads;
    const inSync = async () => {
      leads = await viewer.page.evaluate(() => window.leads);
      return leads.length >= 3 && leads.slice(-3).every((lead) => Math.abs(lead) < 0.08);
    };
    await waitFor('three beeps in sync', inSync).catch(() => expect.fail(`The picture led by ${leads}`));
    expect(await viewer.read('live')).toBe(true);
  });

  test('losses both ways are repaired, and the sound stays with the picture', async () => {
    const show = stream();
    const [up, down] = [await lossyRelay(server.ports.rtc), await lossyRelay(server.ports.rtc)];
    const [from, to] = await Promise.all([openRtcPage(stage, up.prepare), openRtcPage(stage, down.prepare)]);
    await from.evaluate(
      `publishWhip(${JSON.stringify(show.ingest)}, (${flashingStream})()).then((it) => void (window.sent = it))`,
    );
    const publication = await show.publication();
    await to.evaluate(async (url) => void (window.got = await window.playWhep(url)), show.play);
    await to.evaluate(() => void Object.assign(document.createElement('video'), { srcObject: got.stream }).play());
    const count = () =>
      Promise.all([
        from.evaluate(() => stats(sent, 'outbound-rtp', 'video')),
        to.evaluate(() => stats(got, 'inbound-rtp', 'video')),
      ]);
    await waitFor('a picture', async () => (await count())[1].framesDecoded > 0);
    const before = await count();
    await waitFor('enough pictures', async () => (await count())[0].framesSent > before[0].framesSent + 150);
    const [sent, got] = await count();
    await leave(from, publication);
    expect(Math.min(up.lost.up, down.lost.down)).toBeGreaterThan(30);
    expect(sent.retransmittedPacketsSent).toBeGreaterThan(10);
    expect(got.nackCount).toBeGreaterThan(10);
    // Unrepaired, a tenth would be lost, and each loss would cost the pictures up to the next key frame.
    expect(got.framesDecoded - before[1].framesDecoded).toBeGreaterThan(
      0.85 * (sent.framesSent - before[0].framesSent),
    );
    expect(got.pliCount).toBe(0);

    const whole = show.replay(publication.startedAt);
    const { streams } = await ffprobe('-count_frames', '-select_streams', 'v', '-show_streams', whole);
    expect(Number(streams[0].nb_read_frames)).toBeGreaterThanOrEqual(sent.framesSent - 5);
    const [beeps, flashes] = await Promise.all([onsets(whole, 'audio'), onsets(whole, 'video')]);
    const lags = flashes.map((flash) => Math.min(...beeps.map((beep) => Math.abs(beep - flash))));
    expect(lags.length).toBeGreaterThanOrEqual(4);
    expect(median(lags)).toBeLessThan(0.08);
  });

  test('a second publisher takes over when it has connected, and the first is told', async () => {
    const show = stream();
    const [first, second] = await Promise.all([openRtcPage(stage), openRtcPage(stage)]);
    await publishCamera(first, show.ingest);
    const publication = await show.publication();
    await publishCamera(second, show.ingest);
    await first.evaluate(() => window.sent.closed);
    await publication.finished;
    expect(await show.publication()).not.toBe(publication);
  });

  test("the player shows the server's reason for a refusal", async () => {
    const [show, old] = [stream(), stream(1_000_000)];
    const source = await server.connect(show.name);
    source.send(await readPackets(await makeClip({ seconds: 1.9 })));
    const viewer = await openPlayer(stage, show.play);
    await viewer.says(/B-frames.*-bf 0/);
    for (const [src, code, words] of [
      [old.play, 'TOKEN_EXPIRED', 'expired timestamp'],
      [show.ingest, 'ACCESS_DENIED', 'invalid md5hash'],
      [show.play.split('?')[0], 'ACCESS_DENIED', 'no url arg auth_key'],
    ]) {
      await viewer.page.evaluate((src) => void (window.player.src = src), src);
      await viewer.says(words);
      expect(await viewer.page.evaluate(() => window.player.error.code)).toBe(code);
    }
    const page = await openRtcPage(stage);
    await expect(publishCamera(page, show.play)).rejects.toThrow('does not give access');
  });
});
