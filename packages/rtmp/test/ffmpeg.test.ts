import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { publishPackets, RtmpPublisher } from '../src/index.js';
import { demux, expectSameFrames, saveFlv, startServer } from './harness.js';
import { RawClient } from './raw-client.js';

describe.skipIf(!hasFfmpeg)('with ffmpeg', () => {
  let clip;
  let source;
  beforeAll(async () => {
    clip = await makeClip({ seconds: 2, size: '160x90' });
    source = demux(readFileSync(clip));
  });

  const publish = (url, ...options) => ffmpeg('-i', clip, '-c', 'copy', ...options, '-f', 'flv', url);
  const timing = (packets) =>
    packets.map(({ track, dts, pts, key }) => [track.kind, dts - packets[0].dts, pts - dts, key]);
  const payload = (packets) => Buffer.concat(packets.map(({ data }) => data));

  it.each([
    ['as it is', [], ['video', 'audio']],
    ['with delimiters before each slice', ['-an', '-bsf:v', 'h264_metadata=aud=insert'], ['video']],
    ['without video or metadata', ['-vn', '-flvflags', 'no_metadata'], ['audio']],
  ])('receives the frames of a clip published %s', async (_name, options, kinds) => {
    const { url, ended } = await startServer();
    await publish(url, ...options);
    const { packets, ends } = await ended();
    expect(ends[0].error).toBeUndefined();
    await expectSameFrames(saveFlv(packets), clip, kinds);
  });

  it.each([
    ['passes 24 bits', 16_776],
    ['starts past 24 bits', 20_000],
    ['wraps at 31 bits', 2_147_483],
  ])('keeps time when the clock %s', async (_name, seconds) => {
    const { url, ended } = await startServer();
    await publish(url, '-output_ts_offset', String(seconds));
    const { packets } = await ended();
    expect(packets[0].dts / 90_000).toBeCloseTo(seconds, 0);
    expect(timing(packets)).toEqual(timing(source));
    expect(payload(packets).equals(payload(source))).toBe(true);
  });

  it('loses nothing of a long publish at full speed, and merges the queries', async () => {
    const { url, ended } = await startServer();
    const names = ['-rtmp_app', 'live?a=1', '-rtmp_playpath', 's?auth_key=x'];
    await ffmpeg('-stream_loop', '199', '-i', clip, '-c', 'copy', ...names, '-f', 'flv', url);
    const { request, ends } = await ended();
    expect(request).toMatchObject({ host: '127.0.0.1', app: 'live', stream: 's', query: 'a=1&auth_key=x' });
    expect(ends).toEqual([{ packets: 200 * source.length }]);
  });

  it('shows the user why a publish was refused', async () => {
    const { url } = await startServer({ decide: () => Promise.reject(new Error('The key has expired')) });
    await expect(publish(url)).rejects.toThrow('Server error: The key has expired');
  });

  it('passes the digest checks of a player, and tells it that there is no playback', async () => {
    const { url } = await startServer();
    await expect(ffmpeg('-i', url, '-f', 'null', '-')).rejects.toThrow('Server error: This server does not play');
  });

  it('publishes to ffmpeg as a server', async () => {
    const { server, url } = await startServer();
    await server.close();
    const copy = join(tempFolder(), 'copy.flv');
    const listening = ffmpeg('-listen', '1', '-timeout', '30', '-i', url, '-c', 'copy', copy);
    const attempt = () =>
      publishPackets(url, () => source, { realTime: false }).then(
        () => true,
        (error) => (error.message.includes('ECONNREFUSED') ? false : Promise.reject(error)),
      );
    await Promise.all([waitFor('ffmpeg to listen', attempt), listening]);
    await expectSameFrames(copy, clip);
  });

  describe('RTMPS', () => {
    let tls;
    beforeAll(() => {
      const subject = '-subj /CN=localhost -addext subjectAltName=DNS:localhost';
      const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - ${subject}`.split(' ');
      const pem = execFileSync('openssl', args, { stdio: 'pipe' });
      tls = { cert: pem, key: pem };
    });

    it('takes a stream from ffmpeg and from our own publisher', async () => {
      const { port, ended } = await startServer({ tls });
      await publish(`rtmps://127.0.0.1:${port}/live/a`);
      await publishPackets(`rtmps://localhost:${port}/live/b`, () => source, {
        realTime: false,
        tls: { ca: tls.cert },
      });
      const sizes = (packets) => packets.map(({ data }) => data.length).sort();
      expect(payload((await ended(0)).packets).equals(payload(source))).toBe(true);
      expect(sizes((await ended(1)).packets)).toEqual(sizes(source));
    });

    it('loses nothing in real time either', async () => {
      const { port, ended } = await startServer({ tls });
      await ffmpeg('-readrate', '4', '-i', clip, '-c', 'copy', '-f', 'flv', `rtmps://127.0.0.1:${port}/live/a`);
      expect(payload((await ended()).packets).equals(payload(source))).toBe(true);
    });

    it('refuses an untrusted certificate, and reports a client that is not using TLS', async () => {
      const { port, errors } = await startServer({ tls });
      await new RawClient(port).connect().closed;
      expect((await waitFor('the report', () => errors[0])).message).toMatch(/TLS/);
      await expect(RtmpPublisher.connect(`rtmps://localhost:${port}/live/a`)).rejects.toThrow(/self.signed/);
    });
  });
});
