import { join } from 'node:path';
import { connectSrt, parseSrtUrl } from '@eddycast/srt';
import { hasFfmpeg, KEY_VARIABLES, startEddycast, startServe, tempFolder } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';

const NO_LIBSRT = { ...KEY_VARIABLES, EDDYCAST_LIBSRT: join(tempFolder(), 'libsrt.so') };

async function run(args, variables) {
  const child = startEddycast(args, variables);
  expect(await child.exited, child.output.stderr).toBe(0);
  return child.output.stdout;
}

async function serve(variables) {
  const data = tempFolder();
  const server = await startServe(data, [], variables);
  onTestFinished(() => server.kill());
  return { ...server, data };
}

test.skipIf(!hasFfmpeg)('"doctor" finds what is installed', async () => {
  const { parts } = JSON.parse(await run(['doctor', '--json']));
  const version = { present: true, detail: expect.stringMatching(/\d\.\d/) };
  expect(Object.fromEntries(parts.map((part) => [part.name, part]))).toMatchObject({
    ...{ ffmpeg: version, 'ffmpeg.wasm': version, libsrt: version, 'node-datachannel': version, 'S3 client': version },
    'ffmpeg libx264': { present: true },
  });
});

test('"doctor" says what is off, and how to get it', async () => {
  const text = await run(['doctor'], { ...NO_LIBSRT, EDDYCAST_FFMPEG: process.execPath });
  expect(text).toMatch(/^MISSING +ffmpeg +live transcoding.*\n +".*" is no ffmpeg that runs\. Install/m);
  expect(text).toMatch(/^MISSING +ffmpeg libopus /m);
  expect(text).toMatch(/^MISSING +libsrt +SRT.*\n +EDDYCAST_LIBSRT names no usable libsrt/m);
  expect(text).toMatch(/^ok +ffmpeg\.wasm /m);
});

test.skipIf(!hasFfmpeg)('"url" gives the ports that the server bound', async () => {
  const server = await serve();
  const { ingest, play } = JSON.parse(await run(['url', 'live/show', '--json', '--data', server.data]));
  const origins = [ingest.whip, play.whep, play.flv, play.artc.replace('artc', 'http')].map(
    (url) => new URL(url).origin,
  );
  expect(origins).toEqual(Array(4).fill(server.url));
  expect(play.rtmp).toContain(`${server.rtmpUrl}/live/show?`);
  const call = (url) => connectSrt({ ...parseSrtUrl(url), timeoutMs: 30_000 });
  await expect(call(play.srt)).rejects.toMatchObject({ reason: 1404 });
  (await call(ingest.srt)).close();
});

test('"url" gives none for a protocol that is off', async () => {
  const { data } = await serve(NO_LIBSRT);
  expect((await run(['url', 'live/show', '--data', data])).match(/^ +srt +off on this server/gm)).toHaveLength(2);
});
