import { signUrl } from '@eddycast/auth';
import { hasChromium, hasFfmpeg, KEYS, publishWithFfmpeg, startServe, tempFolder } from '@eddycast/testkit';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { startServer } from '../harness.js';
import { openPlayer } from './element.js';
import { openStage } from './stage.js';
import { clip, publishAt, settableClock } from './streams.js';

vi.setConfig({ testTimeout: 150_000, hookTimeout: 120_000 });

const hasSound = () => window.player.video.webkitAudioDecodedByteCount > 0;

describe.skipIf(!hasFfmpeg || !hasChromium).concurrent('<eddycast-player> recovers', () => {
  const past = Math.floor(Date.now() / 1000) * 1000 - 600_000;
  const children = [];
  let server, stage;
  const open = (path) => openPlayer(stage, server.playUrl(`/live/${path}`), { attributes: ['autoplay'] });

  beforeAll(async () => {
    const clock = settableClock();
    [server, stage] = await Promise.all([startServer({ clock }), openStage()]);
    await server.addPackaging({ Protocol: 'LLHLS_CMAF', SegmentDuration: 1, SegmentNum: 6 });
    await publishAt(server, 'tracks', past, clip(100, 4, { audio: false }));
    await publishAt(server, 'tracks', past + 10_000, clip(200, 3));
    await publishAt(server, 'tracks', past + 20_000, clip(300, 3, { audio: false }));
    clock.release();
  });
  afterAll(async () => {
    await Promise.all([stage.close(), ...children.map((child) => child.kill())]);
    expect([...stage.strangers, ...stage.pageErrors]).toEqual([]);
  });

  test.for(['', '-llhls'])('show%s.m3u8 waits for a stream, and follows it off the air and back', async (form) => {
    const name = `show${form.length}`;
    const { page, reaches, shows, until, says, read } = await open(`${name}${form}.m3u8`);
    await reaches('off-air');
    await says(/Waiting for the stream/);
    const silent = server.publish(name, await clip(400, 90, { audio: false }));
    await shows(400, 500);
    await silent.kill();
    const withSound = server.publish(name, await clip(500, 90));
    await shows(500, 600);
    await until(hasSound);
    await withSound.kill();
    await reaches('off-air');
    await until(() => window.player.timeline.length > 0);
    await says(/Off the air/);
    server.publish(name, await clip(100, 90, { size: '128x72' }));
    await shows(100, 200);
    expect(await read('live')).toBe(true);
    await page.context().close();
  });

  test.for(['', '-cmaf'])('tracks%s.m3u8 plays its past off the air, as sound comes and goes', async (form) => {
    const { page, bar, reaches, shows, until, forget, button } = await open(`tracks${form}.m3u8`);
    await reaches('off-air');
    await bar.press('Home');
    await shows(100, 104);
    await until(hasSound);
    await shows(200, 203);
    await shows(300, 303);
    await reaches('off-air');
    await forget();
    await button('Watch the last broadcast').click();
    await shows(300, 303);
    await page.context().close();
  });

  test('after the server is killed, a live viewer is live again and a shifted one keeps their place', async () => {
    const data = tempFolder();
    const sign = (url, key) => signUrl(url, { key, timestamp: Math.floor(Date.now() / 1000) });
    const publish = (to, file, options) => {
      children.push(publishWithFfmpeg(file, sign(`${to.rtmpUrl}/live/show`, KEYS.ingestKey), options));
    };
    const before = await startServer({ data, clock: settableClock() });
    await publishAt(before, 'show', past, clip(200, 60));
    await before.close();
    const first = await startServe(data);
    children.push(first);
    publish(first, await clip(400, 90));
    const url = sign(`${first.url}/live/show.m3u8`, KEYS.playKey);
    const viewers = await Promise.all([url, `${url}&lhs_start_unix_ms_0=${past}`].map((src) => openPlayer(stage, src)));
    const [live, shifted] = viewers;
    await live.shows(400, 500);
    await shifted.page.evaluate((start) => window.player.seekTo(start + 10_000), past);
    await shifted.shows(209, 260);

    await first.kill();
    await Promise.all(viewers.map((viewer) => viewer.reaches('reconnecting')));
    const stoppedAt = await shifted.page.evaluate(() => window.shots.splice(0).at(-1).time);
    const second = await startServe(data, ['--http-port', new URL(first.url).port]);
    children.push(second);
    publish(second, await clip(500, 90));
    expect(Math.abs((await shifted.shows(stoppedAt + 0.15, 260)) - stoppedAt)).toBeLessThan(1.5);
    await live.shows(500, 600);
  });
});
