import { execFileSync } from 'node:child_process';
import { decodedFrames, ffprobe, hasFfmpeg, makeClip, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { getMediaPlaylist, manualClock, readPackets, startServer } from './harness.js';
import { BUCKET } from './recording-helpers.js';
import { between, controlsOf } from './recording-rig.js';

const APP = { Domain: 'localhost', App: 'live' };
const SMALL = { ...APP, Template: 'small', TemplateType: 'h264', Width: 160, Height: 120, FPS: 15, VideoBitrate: 100 };
const stream = (name) => ({ domain: 'localhost', app: 'live', name });

const segmentsOf = async (server, name) =>
  (await (await server.context.segments.openReader(stream(name)))?.tail(100)) ?? [];
const offAir = (server) =>
  waitFor('the transcoders to end', async () => (await server.metric('eddycast_transcoders')) === 0);

/** The ids of this process's own live transcoders. */
function transcoders() {
  const rows = execFileSync('ps', ['-o', 'pid=,args=', '--ppid', String(process.pid)], { encoding: 'utf8' }).split(
    '\n',
  );
  return rows.filter((row) => row.includes('pipe:3')).map((row) => parseInt(row));
}

/** Everything that time shift has of a stream. */
async function wholeOf(server, name, query = '') {
  const segments = await segmentsOf(server, name);
  const [start, end] = [segments[0].wallStart, segments.at(-1).wallStart + segments.at(-1).duration / 90];
  server.context.clock.advance(Math.max(0, Math.ceil(end) - server.context.clock.now()));
  return server.playUrl(
    `/live/${name}.m3u8?lhs_start_unix_ms_0=${start}&lhs_vodend_unix_ms_0=${Math.floor(end)}${query}`,
  );
}

describe.skipIf(!hasFfmpeg)('a template', () => {
  it('gives the size, rate and codecs asked for, and its stream is shifted, packaged and recorded when the rules say so', async () => {
    const server = await startServer({ clock: manualClock() });
    const audio = { AudioCodec: 'MP3', AudioRate: 32_000, AudioChannelNum: 1, AudioBitrate: 48 };
    await server.invoke('AddCustomLiveStreamTranscode', { ...SMALL, Profile: 1, Gop: '1s', ...audio });
    const follows = { ResWithSource: '{"Type":"short","Value":"100"}', FpsWithSource: '{"UpLimit":60,"LowerLimit":1}' };
    await server.invoke('AddCustomLiveStreamTranscode', {
      ...SMALL,
      Template: 'hevc',
      TemplateType: 'h265',
      ...follows,
    });
    await server.invoke('AddCustomLiveStreamTranscode', { ...APP, App: '*', Template: 'radio', TemplateType: 'audio' });
    const show = { DomainName: 'localhost', AppName: 'live', StreamName: 'show' };
    await server.invoke('OpenLiveShift', { ...show, IgnoreTranscode: false });
    await server.addPackaging({ Protocol: 'HLS_CMAF', SegmentDuration: 2, IgnoreTranscode: false }, 'show');
    const transcoded = { TranscodeRecordFormat: [{ Format: 'mp4' }], TranscodeTemplates: ['small'] };
    const raw = { RecordFormat: [{ Format: 'flv' }], DelayTime: 15 };
    await server.invoke('AddLiveAppRecordConfig', { ...show, StreamName: '*', ...BUCKET, ...raw, ...transcoded });

    const source = await server.connect('show');
    await waitFor('the derived streams', () => server.context.streams.list().length === 4);
    const online = await server.invoke('DescribeLiveStreamsOnlineList', {
      DomainName: 'localhost',
      StreamType: 'trans',
    });
    expect(online.TotalNum).toBe(3);
    source.send(await readPackets(await makeClip()));
    await source.end();
    await offAir(server);

    const probe = async (url) => (await ffprobe('-show_streams', url)).streams;
    const small = await wholeOf(server, 'show_small');
    expect(await probe(small)).toMatchObject([
      { codec_name: 'h264', profile: 'Constrained Baseline', width: 160, height: 120, r_frame_rate: '15/1' },
      { codec_name: 'mp3', sample_rate: '32000', channels: 1 },
    ]);
    const frames = await decodedFrames(small, 'video');
    expect(Math.abs(frames.length - 90)).toBeLessThanOrEqual(1);
    expect(new Set(frames).size).toBe(frames.length);
    const segments = await segmentsOf(server, 'show_small');
    const { parts } = await server.context.segments.read(segments[1]);
    const pictures = parts[0].packets.filter(({ track }) => track.kind === 'video');
    expect(pictures.flatMap(({ key }, i) => (key ? [i] : []))).toEqual([0, 15]);
    const kilobits = pictures.reduce((sum, { data }) => sum + data.length * 8, 0) / 2000;
    expect(kilobits).toBeGreaterThan(60);
    expect(kilobits).toBeLessThan(130);
    const [first] = await segmentsOf(server, 'show');
    expect(Math.abs(segments[0].wallStart - first.wallStart)).toBeLessThan(200);

    const hevc = await wholeOf(server, 'show_hevc', '&aliyunols=on');
    expect((await getMediaPlaylist(hevc)).text).toContain('#EXT-X-MAP');
    expect((await probe(hevc)).find((each) => each.codec_type === 'video')).toMatchObject({
      ...{ codec_name: 'hevc', width: 178, height: 100, r_frame_rate: '30/1' },
    });
    expect(await probe(await wholeOf(server, 'show_radio'))).toMatchObject([{ codec_name: 'aac', channels: 2 }]);

    server.context.clock.advance(20_000);
    const recorder = controlsOf(server);
    await recorder.finished();
    const files = await Promise.all(['', '_small', '_hevc'].map((end) => recorder.list({ StreamName: `show${end}` })));
    expect(files).toMatchObject([[{ Format: 'flv', Width: 320 }], [{ Format: 'mp4', Width: 160 }], []]);
    expect(await decodedFrames(files[1][0].RecordUrl, 'video')).toEqual(frames);
  });

  it('survives a crash and a change of tracks, and a frozen ffmpeg does not hold up the source', async () => {
    const server = await startServer({ clock: manualClock() });
    await server.invoke('AddLiveStreamTranscode', { ...APP, Template: 'lld' });
    await server.addPackaging({ Protocol: 'HLS_CMAF', SegmentDuration: 4 });
    const packets = await readPackets(await makeClip({ seconds: 12 }));
    const count = async (name) => (await segmentsOf(server, name)).length;
    const source = await server.connect('show');
    const output = await waitFor('the derived stream', () => server.context.streams.find(stream('show_lld')));
    // The default rules leave transcoded streams out.
    expect(output.profile).toMatchObject({ segmentDuration: 2, formats: {} });
    expect(output.profile.retentionDays).toBeUndefined();
    source.send(between(packets, 0, 3.5));
    await waitFor('a transcoded segment', async () => (await count('show_lld')) >= 1);

    const [frozen] = transcoders();
    process.kill(frozen, 'SIGSTOP');
    source.send(between(packets, 3.5, 8.5));
    await waitFor("the source's segments", async () => (await count('show')) === 2);
    process.kill(frozen, 'SIGKILL');
    await waitFor('the failure', async () => (await server.metric('eddycast_transcoder_failures_total')) === 1);
    const before = output.packets;
    // The pause before the next attempt must not cost the key frame that it starts from.
    source.send(between(packets, 8.5, 8.9));
    const rest = between(packets, 8.9, 12);
    await waitFor('the rest to be sent', () => (source.send(rest.splice(0, 5)), rest.length === 0));
    await waitFor("the next ffmpeg's output", () => output.packets > before + 50);

    const upright = await readPackets(await makeClip({ seconds: 3, size: '90x160' }));
    const later = upright.map((packet) => ({ ...packet, dts: packet.dts + 1_080_000, pts: packet.pts + 1_080_000 }));
    await waitFor(
      'the upright clip to be sent',
      () => (source.send(later.splice(0, 2)), output.tracks.video.width === 90 || later.length === 0),
    );
    await waitFor('the new size', () => output.tracks.video.width === 90);
    expect(output.ended).toBe(false);
    await server.close();
    expect(transcoders()).toEqual([]);
  });

  it('that is lazy starts at the first viewer, within the limit, and stops after the last', async () => {
    const server = await startServer({ clock: manualClock(), liveTranscodes: 1 });
    await server.invoke('AddCustomLiveStreamTranscode', { ...SMALL, Lazy: 'yes' });
    await server.invoke('AddLiveStreamTranscode', { ...APP, Template: 'ld', Lazy: 'yes' });
    const packets = await readPackets(await makeClip());
    const source = await server.connect('my_show');
    source.send(between(packets, 0, 1.5));
    const status = async (name, sign = server.playUrl) => (await fetch(sign(`/live/${name}.m3u8`))).status;
    expect(await status('my_show_small', (path) => server.url + path)).toBe(403);
    expect(await status('other_small')).toBe(404);
    expect(await server.metric('eddycast_transcoders')).toBe(0);

    const playlist = getMediaPlaylist(server.playUrl('/live/my_show_small.m3u8'));
    await waitFor('the lazy stream', () => server.context.streams.find(stream('my_show_small')));
    source.send(between(packets, 1.5, 6));
    expect((await playlist).segments.length).toBeGreaterThan(0);
    expect(await status('my_show_ld')).toBe(503);

    server.context.clock.advance(61_000);
    await offAir(server);
    expect(source.publication.ended).toBe(false);
  });

  it('for sound alone keeps no viewer waiting on a stream that has none', async () => {
    const server = await startServer({ clock: manualClock() });
    await server.invoke('AddCustomLiveStreamTranscode', { ...APP, Template: 'radio', TemplateType: 'audio' });
    const source = await server.connect('show');
    const output = await waitFor('the derived stream', () => server.context.streams.find(stream('show_radio')));
    source.send(await readPackets(await makeClip({ seconds: 3, audio: false })));
    await output.finished;
    expect((await fetch(server.playUrl('/live/show_radio.flv'))).status).toBe(503);
    expect(server.logs.map(({ reason }) => reason)).toContainEqual(expect.stringContaining('for sound alone'));
  });

  it.each([
    ['pop-core', popCore],
    ['openapi-core', openapiCore],
  ])('is managed through %s', async (_name, connect) => {
    const client = connect((await startServer()).url);
    const driven = new Set();
    const call = (name, params) => (driven.add(name), client(name, params));
    const refused = (name, params, code, word) => expect(client(name, params)).rejects.toEqual(refusedWith(code, word));
    const list = async () =>
      (await call('DescribeLiveStreamTranscodeInfo', { DomainTranscodeName: 'localhost' })).DomainTranscodeList
        .DomainTranscodeInfo;

    await call('AddLiveStreamTranscode', { ...APP, Template: 'lsd' });
    await call('UpdateLiveStreamTranscode', { ...APP, Template: 'lsd', Lazy: 'yes' });
    await call('AddCustomLiveStreamTranscode', SMALL);
    const BitrateWithSource = { UpLimit: 900, LowerLimit: 200, Factor: 0.5 };
    await call('UpdateCustomLiveStreamTranscode', {
      ...SMALL,
      Gop: 30,
      BitrateWithSource: JSON.stringify(BitrateWithSource),
    });
    await refused('AddLiveStreamTranscode', { ...APP, Template: 'lsd' }, 'ConfigAlreadyExists');
    await refused('UpdateLiveStreamTranscode', { ...APP, Template: 'lud' }, 'InvalidConfig.NotFound');
    for (const Template of ['lhd', 'a_b', 'x-llhls', '-i; rm']) {
      await refused('AddCustomLiveStreamTranscode', { ...SMALL, Template }, 'InvalidParameter', 'Template');
    }
    await refused('AddCustomLiveStreamTranscode', { ...SMALL, FPS: '' }, 'MissingParameter', 'FPS');
    await refused('AddCustomLiveStreamTranscode', { ...SMALL, Gop: '21s' }, 'InvalidParameter', 'Gop');
    expect(await list()).toMatchObject([
      { TranscodeName: 'localhost', TranscodeApp: 'live', TranscodeTemplate: 'lsd', IsLazy: true },
      { CustomTranscodeParameters: { TemplateType: 'h264', Width: 160, FPS: 15, Gop: '30', BitrateWithSource } },
    ]);
    for (const Template of ['lsd', 'small']) await call('DeleteLiveStreamTranscode', { ...APP, Template });
    expect(await list()).toEqual([]);
    expect(driven).toEqual(actionsOf('Transcoding'));
  });
});

it('with no ffmpeg, adding a template says so', async () => {
  const server = await startServer({ ffmpeg: 'none' });
  await expect(server.invoke('AddLiveStreamTranscode', { ...APP, Template: 'lld' })).rejects.toEqual(
    refusedWith('FfmpegUnavailable', 'needs ffmpeg'),
  );
});
