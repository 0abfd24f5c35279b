import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { connect as connectHttp2 } from 'node:http2';
import { connect } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { FlvDemuxer } from '@eddycast/flv';
import { playPackets } from '@eddycast/rtmp';
import { decodedFrames, ffmpeg, ffprobe, hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { byDomain } from './api-helpers.js';
import { between, isVideo, saveFlv, viewerUrl, watch } from './flv-helpers.js';
import { manualClock, readPackets, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const PROTOCOLS = ['flv', 'rtmp'];
const SMALL = { seconds: 4, size: '160x90', rate: '10', gop: 10 };
const clock = manualClock();
const run = promisify(execFile);
let server, clip, packets;

const dataOf = (list) => list.map(({ data }) => Buffer.from(data).toString('base64'));
const pictures = (list) => dataOf(list.filter(isVideo));
const attended = ({ publication }, count) => waitFor(`${count} viewers`, () => publication.viewers === count);
const over = (viewer) => waitFor('the end of a viewer', () => viewer.over);
const onAir = (name) => waitFor(name, () => server.context.streams.find({ domain: 'localhost', app: 'live', name }));

describe.runIf(hasFfmpeg)('RTMP and HTTP-FLV playback', () => {
  beforeAll(async () => {
    [server, clip] = await Promise.all([startServer({ clock }), makeClip(SMALL)]);
    packets = await readPackets(clip);
  });

  test('ffmpeg reads back the frames that ffmpeg publishes, and ends without a complaint', async () => {
    // It is given the start of the clip, which is enough to connect, and the rest once the viewers are there.
    const publisher = run('ffmpeg', [
      ...['-v', 'error', '-analyzeduration', '100000', '-fpsprobesize', '0', '-f', 'flv', '-i', '-'],
      ...['-c', 'copy', '-f', 'flv', server.ingestUrl('both')],
    ]);
    onTestFinished(() => void publisher.child.kill('SIGKILL'));
    const bytes = await readFile(clip);
    const cut = Math.floor(bytes.length / 5);
    publisher.child.stdin.write(bytes.subarray(0, cut));
    const publication = await onAir('both');
    const readers = PROTOCOLS.map(async (protocol) => {
      const file = join(tempFolder(), 'copy.flv');
      const { stderr } = await ffmpeg('-i', viewerUrl(server, protocol, 'both'), '-map', '0', '-c', 'copy', file);
      expect(stderr.toString()).toBe('');
      for (const kind of ['video', 'audio']) {
        expect(await decodedFrames(file, kind)).toEqual(await decodedFrames(clip, kind));
      }
    });
    await attended({ publication }, 2);
    publisher.child.stdin.end(bytes.subarray(cut));
    await Promise.all([publisher, ...readers]);
  });

  test('H.265 from an outside enhanced-RTMP publisher comes out by both', async () => {
    const file = await makeClip({ ...SMALL, seconds: 2, format: 'mp4', video: 'libx265', audio: false });
    const script = new URL('flv-enhanced-publisher.mjs', import.meta.url).pathname;
    const publisher = run(process.execPath, [script, file, server.ingestUrl('hevc')]);
    onTestFinished(() => void publisher.child.kill('SIGKILL'));
    const publication = await onAir('hevc');
    const viewers = PROTOCOLS.map((protocol) => watch(viewerUrl(server, protocol, 'hevc')));
    await attended({ publication }, 2);
    publisher.child.stdin.write('go\n');
    await publisher;
    for (const viewer of viewers) expect(await over(viewer)).toBe('ended');

    // The system's ffmpeg may be too old for these tags, so FFmpeg 8 reads them, and writes them as they were.
    const seen = join(tempFolder(), 'seen.flv');
    await writeFile(seen, viewers[0].pieces);
    const copy = join(tempFolder(), 'copy.ts');
    const copier = run(process.execPath, [script, seen, copy]);
    copier.child.stdin.write('go\n');
    await copier;
    expect(await decodedFrames(copy, 'video')).toEqual(await decodedFrames(file, 'video'));
    expect(Buffer.concat(viewers[0].pieces).includes('\x91hvc1', 0, 'latin1')).toBe(true);
    expect(viewers[1].packets).toEqual(viewers[0].packets);
  });

  describe.each(PROTOCOLS)('by %s', (protocol) => {
    const play = (name, options) => watch(viewerUrl(server, protocol, name, options));
    const metric = (name) => server.metric(`eddycast_${name}{protocol="${protocol}"}`);

    test('a viewer starts at the last key frame, with no new packet, on the same timeline as the others', async () => {
      const source = await server.connect('late');
      source.send(between(packets, 0, 1.5));
      const first = play('late');
      await waitFor('the GOP', () => first.packets.filter(isVideo).length === 5);
      expect(pictures(first.packets)).toEqual(pictures(between(packets, 1, 1.5)));
      expect(Math.min(...first.packets.map(({ dts }) => dts))).toBe(0);

      source.send(between(packets, 1.5, 3.5));
      await waitFor('more', () => first.packets.filter(isVideo).length === 25);
      const second = play('late');
      await waitFor('the GOP', () => second.packets.filter(isVideo).length === 5);
      expect(await metric('viewers')).toBe(2);
      await source.end();
      expect([await over(first), await over(second)]).toEqual(['ended', 'ended']);
      expect(second.packets).toEqual(first.packets.slice(-second.packets.length));
      expect(await decodedFrames(saveFlv(second.packets), 'video')).toEqual(
        await decodedFrames(saveFlv(between(packets, 3, 3.5)), 'video'),
      );
      await waitFor('no viewers', async () => (await metric('viewers')) === 0);
      expect(await metric('viewer_bytes_total')).toBeGreaterThan(10_000);
    });

    test('a change of picture size reaches those who watch and those who come later', async () => {
      const larger = await readPackets(await makeClip({ ...SMALL, seconds: 2, size: '192x108' }));
      const source = await server.connect('change');
      const early = play('change');
      await attended(source, 1);
      source.send([...packets, ...larger]);
      await waitFor('both clips', () => early.packets.filter(isVideo).length === 60);
      const late = play('change');
      await attended(source, 2);
      await source.end();
      await Promise.all([over(early), over(late)]);
      const widths = ({ packets: seen }) => seen.filter(isVideo).map(({ track }) => track.width);
      expect(widths(early)).toEqual([...Array(40).fill(160), ...Array(20).fill(192)]);
      expect(widths(late)).toEqual(Array(10).fill(192));
      if (protocol !== 'flv') return;
      const file = join(tempFolder(), 'change.flv');
      await writeFile(file, early.pieces);
      const probed = await ffprobe('-show_entries', 'stream=codec_type:frame=width', file);
      expect(probed.streams.map(({ codec_type: type }) => type).sort()).toEqual(['audio', 'video']);
      expect(probed.frames.map(({ width }) => width).filter(Boolean)).toEqual(widths(early));
    });

    test('a stream with no video plays', async () => {
      const sound = packets.filter((packet) => !isVideo(packet));
      const source = await server.connect('radio');
      source.publication.announce({ video: false, audio: true });
      source.send(sound.slice(0, 20));
      const viewer = play('radio');
      await attended(source, 1);
      source.send(sound.slice(20));
      await source.end();
      await over(viewer);
      expect(dataOf(viewer.packets)).toEqual(dataOf(sound.slice(20)));
    });

    test('a missing, wrong or expired token is refused, and a stream that is off the air is not found', async () => {
      const source = await server.connect('guarded');
      source.send(packets);
      const refusals = [
        watch(viewerUrl(server, protocol, 'guarded').split('?')[0]),
        play('guarded', { key: 'anotherkey1234567890' }),
        play('guarded', { timestamp: Math.floor(clock.now() / 1000) - 7 * 86_400 }),
        play('nothing'),
      ];
      const messages = (await Promise.all(refusals.map(over))).map(({ message }) => message);
      const words = [/auth_key/, /md5hash/, /expired/, /not on the air/];
      expect(messages).toEqual(words.map((word) => expect.stringMatching(word)));
      if (protocol === 'flv') expect(messages.map((message) => parseInt(message))).toEqual([403, 403, 403, 404]);
      expect(refusals.flatMap((viewer) => viewer.packets)).toEqual([]);
      await source.end();
    });

    test('a viewer who stalls skips to a key frame or is dropped, and the others miss nothing', async () => {
      // Filler units make 16 Mbit/s of the clip, so that the system's buffers are soon full.
      const filler = Buffer.concat([Buffer.of(0, 3, 0, 0, 12), Buffer.alloc((3 << 16) - 1, 0xff)]);
      const gop = between(packets, 0, 1).filter(isVideo);
      const heavy = gop.map((packet) => ({ ...packet, data: Buffer.concat([packet.data, filler]) }));
      const source = await server.connect('heavy');
      source.publication.announce({ video: true, audio: false });
      const [quick, slow, dead] = [play('heavy'), play('heavy'), play('heavy')];
      await attended(source, 3);
      let seconds = 0;
      const sendUntil = async (enough) => {
        while (!(await enough())) {
          expect(seconds).toBeLessThan(60);
          const shift = 90_000 * seconds++;
          source.send(heavy.map((packet) => ({ ...packet, dts: packet.dts + shift, pts: packet.pts + shift })));
          await waitFor('the quick viewer', () => quick.packets.length === 10 * seconds);
        }
      };
      [slow, dead].forEach((viewer) => viewer.pause());
      await sendUntil(async () => (await metric('viewer_skips_total')) === 2);

      slow.resume();
      await sendUntil(() => slow.packets.at(-1)?.dts >= 90_000 * (seconds - 2));
      const jumps = slow.packets.filter(({ dts }, i) => i > 0 && dts - slow.packets[i - 1].dts > 9000);
      expect(jumps.map(({ key }) => key)).toEqual([true]);

      clock.advance(20_000);
      await sendUntil(async () => (await metric('viewer_drops_total')) === 1);
      await attended(source, 2);
      await source.end();
      expect([await over(quick), await over(slow)]).toEqual(['ended', 'ended']);
    });

    test('remote auth may cut a viewer off later, and so does stopping the domain', async () => {
      const own = await startServer({ clock });
      const source = await own.connect('show');
      source.send(packets);
      const kept = watch(viewerUrl(own, protocol, 'show'));
      await attended(source, 1);
      const receiver = await startReceiver(() => undefined);
      const remote_auth = { url: receiver.url, success_code: '200', async: 'on' };
      await byDomain(own).setFunctions('localhost', { remote_auth });
      const refused = watch(viewerUrl(own, protocol, 'show'));
      await waitFor('media on trust', () => refused.packets.length > 0);
      (await receiver.call(1)).response.writeHead(403).end();
      expect(await over(refused)).toBeInstanceOf(Error);
      await attended(source, 1);

      await own.invoke('StopLiveDomain', { DomainName: 'localhost' });
      expect(await over(kept)).toBeInstanceOf(Error);
      await attended(source, 0);
      expect(source.publication.ended).toBe(false);
    });
  });

  test('HTTP/2, HTTP/1.0 and RTMPS carry the same packets, and header rules apply', async () => {
    const [tlsCert, tlsKey] = ['cert.pem', 'key.pem'].map((name) => join(tempFolder(), name));
    await run('openssl', [
      ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-subj', '/CN=localhost'],
      ...['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', tlsKey, '-out', tlsCert],
    ]);
    const [secure, ca] = await Promise.all([startServer({ clock, tlsCert, tlsKey }), readFile(tlsCert)]);
    await byDomain(secure).setFunctions('localhost', { set_resp_header: { key: 'X-Show', value: 'on' } });
    const sources = await Promise.all([secure.connect('forms'), server.connect('forms')]);
    const { pathname, search } = new URL(viewerUrl(secure, 'flv', 'forms'));

    const session = connectHttp2(secure.url, { ca }).on('error', () => undefined);
    onTestFinished(() => session.destroy());
    const [head] = await once(session.request({ ':path': pathname + search, ':method': 'HEAD' }), 'response');
    const stream = session.request({ ':path': pathname + search });
    const [headers] = await once(stream, 'response');
    const expected = { ':status': 200, 'content-type': 'video/x-flv', 'access-control-allow-origin': '*' };
    for (const each of [head, headers]) expect(each).toMatchObject({ ...expected, 'x-show': 'on' });
    const leaver = session.request({ ':path': pathname + search });
    await attended(sources[0], 2);
    leaver.close();
    await attended(sources[0], 1);

    const old = connect(server.ports.http, '127.0.0.1');
    old.write(`GET ${pathname + search} HTTP/1.0\r\n\r\n`);
    const bodies = Promise.all([buffer(stream), buffer(old).then((all) => all.subarray(all.indexOf('\r\n\r\n') + 4))]);
    const [byRtmps, byHttp] = [[], []];
    const sinkOf = (list) => ({ announce() {}, packet: (packet) => list.push(packet) });
    const rtmps = viewerUrl(secure, 'rtmp', 'forms').replace(/^rtmp(.*):\d+/, `rtmps$1:${secure.ports.rtmps}`);
    const playing = playPackets(rtmps, sinkOf(byRtmps), { tls: { ca } });
    await Promise.all([attended(sources[0], 2), attended(sources[1], 1)]);
    for (const source of sources) source.send(packets);
    await Promise.all([playing, ...sources.map((source) => source.end())]);
    const [two, one] = await bodies;
    expect(two.equals(one)).toBe(true);
    new FlvDemuxer(sinkOf(byHttp)).push(two);
    expect(dataOf(byHttp)).toEqual(dataOf(packets));
    expect(byRtmps).toEqual(byHttp);
  });
});
