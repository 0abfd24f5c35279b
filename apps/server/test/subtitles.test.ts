import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { corpusPath, ffmpeg, ffprobe, hasCorpus, hasFfmpeg, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { subtitleSourcesOf } from '../src/index.js';
import { findSphinxModel } from '../src/plugins/subtitles/speech/sphinx-model.js';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { getPlaylist, manualClock, readPackets, startServer } from './harness.js';
import {
  addSubtitles,
  APP,
  boxOf,
  cuesAt,
  greyClip,
  LOOK,
  pacedSource,
  picturesAt,
  stream,
} from './subtitles-helpers.js';

const hasSphinx = Boolean(findSphinxModel()) || process.env.CI === 'true';
const near = (value, margin) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= margin, `${value} ± ${margin}`);
const offAir = (server) => waitFor('no transcoder', async () => (await server.metric('eddycast_transcoders')) === 0);
const cueCount = (server, count) =>
  waitFor('the cues', async () => (await server.metric('eddycast_subtitle_cues_total')) >= count);
/** From when until when pictures at 10 a second have text. */
const lettered = (pictures) => [
  pictures.findIndex((p) => boxOf(p)) / 10,
  (pictures.findLastIndex((p) => boxOf(p)) + 1) / 10,
];

async function storedCues({ context }) {
  return (await context.database.use('test', [])).read.selectFrom('subtitle_cues').selectAll().execute();
}

describe.skipIf(!hasFfmpeg)('pushed cues', () => {
  const AWKWARD = `"It's" 100% \\n %{pts} --> <b>a&b</b>`;

  it('stay text, look as the template says, rewind after a restart, and go with their media', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    await addSubtitles(server, 'text', { TextSource: 'api', FontColor: '#ffffff', BgColor: '0x0000FFFF' });
    const show = { DomainName: 'localhost', AppName: 'live', StreamName: 'show' };
    await server.invoke('OpenLiveShift', { ...show, IgnoreTranscode: false, Vision: 1 });
    const began = clock.now();
    const { until, end } = await pacedSource(server, 'show', 'text', await greyClip(7));
    await until(2.5);
    const send = (cue) => server.invoke('SendLiveSubtitle', { ...APP, Stream: 'show', ...cue });
    expect(await send({ Text: AWKWARD, Duration: 2 })).toMatchObject({ Suffixes: { Suffix: ['text'] } });
    await send({ Text: 'later\n\nWEBVTT', StartTime: new Date(began + 5500).toISOString(), Duration: 1 });
    await end();

    const url = server.playUrl('/live/show_text.m3u8');
    expect((await getPlaylist(url)).text).toMatch(/TYPE=SUBTITLES.*NAME="American English"/);
    const cues = await cuesAt(url);
    expect(cues).toEqual([
      {
        start: near(2.45, 0.3),
        end: near(4.45, 0.3),
        text: `"It's" 100% \\n %{pts} --&gt; &lt;b&gt;a&amp;b&lt;/b&gt;`,
      },
      { start: near(5.45, 0.3), end: near(6.45, 0.3), text: 'later\nWEBVTT' },
    ]);

    const pictures = await picturesAt(url);
    expect(lettered(pictures.slice(0, 50))).toEqual([near(cues[0].start, 0.5), near(cues[0].end, 0.5)]);
    const isBlue = (red, green, blue) => blue > 200 && red + green < 100;
    expect(boxOf(pictures[10], isBlue)).toBeUndefined();
    const text = boxOf(pictures[35]);
    expect(text).toMatchObject({ left: near(72, 4), bottom: near(324, 4) });
    expect(boxOf(pictures[35], isBlue)).toMatchObject({ left: near(66, 2), bottom: near(329, 2) });
    // The same letters, given to ffmpeg in a way that cannot be misread, take the same room.
    const file = join(tempFolder(), 'text');
    writeFileSync(file, AWKWARD);
    const plain = `color=black:640x360,drawtext=textfile=${file}:expansion=none:fontsize=22:fontcolor=white:x=72`;
    const { stdout } = await ffmpeg(
      '-f',
      'lavfi',
      '-i',
      plain,
      '-frames:v',
      '1',
      '-f',
      'rawvideo',
      '-pix_fmt',
      'rgb24',
      '-',
    );
    const expected = boxOf(stdout);
    expect([text.right, text.bottom - text.top]).toEqual([
      near(expected.right, 2),
      near(expected.bottom - expected.top, 2),
    ]);

    await server.close();
    clock.advance(3_600_000);
    const second = await startServer({ clock, data: server.data });
    const range = `lhs_start_unix_ms_0=${began}&lhs_vodend_unix_ms_0=${began + 7000}`;
    expect(await cuesAt(second.playUrl(`/live/show_text.m3u8?${range}`))).toEqual(cues);
    expect(await storedCues(second)).not.toEqual([]);
    await second.close();
    clock.advance(2 * 86_400_000);
    const third = await startServer({ clock, data: server.data });
    await waitFor('the cues to be deleted', async () => (await storedCues(third)).length === 0);
  });
});

describe.skipIf(!hasFfmpeg || !hasCorpus)('captions', () => {
  it('are taken from the channel that the template names', async () => {
    const server = await startServer({ clock: manualClock() });
    await addSubtitles(server, 'en', { TextSource: 'captions', MaxLines: 3 });
    await addSubtitles(server, 'fr', {
      TextSource: 'captions',
      CaptionChannel: 'cc3',
      SrcLanguage: 'fr-CA',
      MaxLines: 3,
    });
    const packets = await readPackets(corpusPath('media/mux.js/multi-channel-608-captions.ts'));
    const source = await server.connect('show');
    await waitFor('the subtitled streams', () => server.context.streams.list().length === 3);
    source.send(packets);
    await source.end();
    await offAir(server);
    const texts = async (name) => (await cuesAt(server.playUrl(`/live/show_${name}.m3u8`))).map(({ text }) => text);
    expect(await texts('en')).toContainEqual(expect.stringMatching(/^PERIOD, FOLKS\.\nWE'RE LOSING TIME/));
    expect((await texts('fr')).join()).toContain('être une période de questions');
    expect((await texts('fr')).join()).not.toContain('FOLKS');
  });
});

describe.skipIf(!hasFfmpeg)('speech', () => {
  it.skipIf(!hasSphinx)('is recognised offline, and shown while it is spoken', async () => {
    const server = await startServer({ clock: manualClock() });
    await addSubtitles(server, 'en');
    const packets = await greyClip(13, "flite=text='good morning and welcome to the show':voice=rms,adelay=2000");
    const { until, output } = await pacedSource(server, 'show', 'en', packets, 6);
    await until(6.5);
    await cueCount(server, 1);
    await until(13);
    await server.invoke('DeleteLiveAIProduceRules', { ...APP, SuffixName: 'en' });
    await output.finished;

    const url = server.playUrl('/live/show_en.m3u8');
    const cues = await cuesAt(url);
    expect(cues).toEqual([{ start: near(2, 0.5), end: near(5.5, 0.7), text: 'good morning and welcome to the show' }]);
    expect(lettered(await picturesAt(url))).toEqual([near(cues[0].start, 0.5), near(cues[0].end, 0.5)]);
  });

  it('goes to a Whisper-style server in utterances, and a refusal costs only its own words', async () => {
    const calls = [];
    const mock = createServer(async (request, response) => {
      const form = await new Response(await buffer(request), { headers: request.headers }).formData();
      const audio = Buffer.from(await form.get('file').arrayBuffer());
      const { url, headers } = request;
      calls.push({ url, key: headers.authorization, ...Object.fromEntries(form), audio });
      response.statusCode = calls.length <= 2 ? 401 : 200;
      const text = url.endsWith('translations') ? ' Good day ' : 'Добрый день';
      response.end(JSON.stringify(calls.length <= 2 ? { error: headers.authorization } : { text }));
    });
    await once(mock.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void mock.close());
    const speechUrl = `http://127.0.0.1:${mock.address().port}/v1/audio/transcriptions`;
    const server = await startServer({ clock: manualClock(), speechUrl, speechKey: 'sk-hush', speechModel: 'tiny' });
    const russian = { SrcLanguage: 'ru-RU', ShowSourceLan: true, Delay: 4 };
    await expect(addSubtitles(server, 'es', { ...russian, DstLanguage: 'es-ES' })).rejects.toEqual(
      refusedWith('InvalidParameter', 'DstLanguage'),
    );
    await addSubtitles(server, 'en', { ...russian, DstLanguage: 'en-US' });
    const tones = "aevalsrc='0.3*sin(2*PI*500*t)*(between(t,0.5,1)+between(t,2,3))':s=44100";
    const { until, output } = await pacedSource(server, 'show', 'en', await greyClip(10, tones), 4);
    await until(4.5);
    await cueCount(server, 1);
    await until(10);
    await server.invoke('DeleteLiveAIProduceRules', { ...APP, SuffixName: 'en' });
    await output.finished;

    expect(await cuesAt(server.playUrl('/live/show_en.m3u8'))).toEqual([
      { start: near(1.9, 0.3), end: near(4.2, 0.3), text: 'Добрый день\nGood day' },
    ]);
    expect(calls).toHaveLength(4);
    const call = calls.findLast(({ url }) => url === '/v1/audio/transcriptions');
    expect(call).toMatchObject({ key: 'Bearer sk-hush', model: 'tiny', language: 'ru', file: { name: 'speech.wav' } });
    const file = join(tempFolder(), 'speech.wav');
    writeFileSync(file, call.audio);
    expect((await ffprobe('-show_streams', file)).streams).toMatchObject([{ sample_rate: '16000', channels: 1 }]);
    const { stdout } = await ffmpeg('-i', file, '-f', 's8', '-');
    const samples = new Int8Array(stdout).filter((sample) => Math.abs(sample) > 10);
    const cycles = samples.filter((sample, i) => sample > 0 && samples[i - 1] < 0).length;
    expect([stdout.length / 16_000, cycles]).toEqual([near(1.4, 0.15), near(500, 10)]);
    expect(server.logs).toContainEqual(expect.objectContaining({ reason: 'The speech server answered 401' }));
    expect(JSON.stringify(server.logs)).not.toContain('hush');
  });
});

describe.skipIf(!hasFfmpeg)('a rule', () => {
  it("that is lazy starts at a viewer, outlives a plugin's failing source, and stops 5 minutes after", async () => {
    let runs = 0;
    const run = (job) => {
      if (++runs === 1) throw new Error('Not yet');
      job.show({ start: 0, text: '一二三四五' });
    };
    const plugins = [{ name: 'own', setup: (context) => void subtitleSourcesOf(context).set('own', { run }) }];
    const server = await startServer({ clock: manualClock(), plugins });
    const rule = { IsLazy: true, Suffix: 'zh', LiveTemplate: 'lp_ld_v' };
    await addSubtitles(server, 'mine', { TextSource: 'own', WordPerLine: 3, SrcLanguage: 'zh-CN' }, rule);
    const source = await server.connect('show');
    const packets = await greyClip(7);
    source.send(packets.splice(0, 10));
    expect(await server.metric('eddycast_transcoders')).toBe(0);

    const viewer = fetch(server.playUrl('/live/show_zh.m3u8'));
    await cueCount(server, 1);
    for (const packet of packets) await nextTurn(source.send([packet]));
    const output = server.context.streams.find(stream('show_zh'));
    await waitFor('a segment', () => server.context.streams.edge(output.stream).window.length > 0);
    await viewer;
    expect(output.tracks.video).toMatchObject({ width: 360, height: 640 });
    expect(await cuesAt(server.playUrl('/live/show_zh.m3u8'))).toMatchObject([{ text: '一二三\n四五' }]);
    expect(await server.metric('eddycast_subtitle_failures_total')).toBe(1);

    server.context.clock.advance(290_000);
    // The supervisor reviews all its work when a publisher comes.
    await server.connect('other');
    await output.listed();
    expect([output.ended, await server.metric('eddycast_transcoders')]).toEqual([false, 1]);
    server.context.clock.advance(11_000);
    await offAir(server);
  });

  it('and its template are declared in the config file, and keep their ids', async () => {
    const config = join(tempFolder(), 'eddycast.yaml');
    const start = async (template, data) => {
      const sections = `subtitles: [cc], subtitle-templates: [{ subtitle-name: cc, text-source: captions, ${template} }]`;
      writeFileSync(config, `domains: { localhost: { ${sections} } }`);
      const server = await startServer({ config, data });
      const { SubtitleConfigs } = await server.invoke('DescribeLiveAISubtitle', {});
      await server.close();
      return [SubtitleConfigs.SubtitleConfig, server.data];
    };
    const [[first], data] = await start('position-normalized: [0.3, 0.2], font-color: 0x00FF00');
    expect(first).toMatchObject({ PositionNormalized: { Position: [0.3, 0.2] }, FontColor: '0x00FF00', MaxLines: 2 });
    expect(first.RulesRefer.RulesId).toHaveLength(1);
    const [second] = await start('max-lines: 3', data);
    expect(second).toMatchObject([{ SubtitleId: first.SubtitleId, RulesRefer: first.RulesRefer, MaxLines: 3 }]);
  });

  it.each([
    ['pop-core', popCore],
    ['openapi-core', openapiCore],
  ])('is managed through %s', async (_name, connect) => {
    const server = await startServer();
    const client = connect(server.url);
    const driven = new Set();
    const call = (name, params) => (driven.add(name), client(name, params));
    const refused = (name, params, code, word) => expect(client(name, params)).rejects.toEqual(refusedWith(code, word));
    const templates = async (query) => (await call('DescribeLiveAISubtitle', query)).SubtitleConfigs.SubtitleConfig;
    const rules = async (query) => (await call('DescribeLiveAIProduceRules', query)).RuleInfoList.RuleInfo;

    const template = { ...LOOK, SubtitleName: 'sub01', TextSource: 'api', FontName: 'NotoSansHans-Bold' };
    const { SubtitleId } = await call('AddLiveAISubtitle', template);
    await call('AddLiveAISubtitle', { ...LOOK, SubtitleName: 'copy', CopyFrom: 'sub01' });
    await call('UpdateLiveAISubtitle', { SubtitleId, WordPerLine: 20, BgColor: '#00000080' });
    await refused('AddLiveAISubtitle', template, 'ConfigAlreadyExists');
    await refused('UpdateLiveAISubtitle', { SubtitleId: 'none' }, 'InvalidConfig.NotFound');
    for (const wrong of [
      { SrcLanguage: 'zh-CN', TextSource: 'speech' },
      { DstLanguage: 'zh-CN' },
      { TextSource: 'oracle' },
      { FontName: "a':text='b" },
      { FontColor: 'red:x=1' },
      { PositionNormalized: '[1]' },
      { CaptionChannel: 'CC2' },
      { SubtitleName: 'renamed' },
    ]) {
      await refused('UpdateLiveAISubtitle', { SubtitleId, ...wrong }, 'InvalidParameter', Object.keys(wrong)[0]);
    }

    const rule = { ...APP, SubtitleName: 'sub01', LiveTemplate: 'lp_hd', IsLazy: true };
    const { RulesId } = await call('AddLiveAIProduceRules', rule);
    await call('UpdateLiveAIProduceRules', { ...APP, RulesId, LiveTemplate: 'lp_sd_v' });
    await server.invoke('AddLiveStreamTranscode', { ...APP, Template: 'lld', Lazy: true });
    await refused('AddLiveAIProduceRules', rule, 'ConfigAlreadyExists');
    await refused('AddLiveAIProduceRules', { ...rule, Suffix: 'lld' }, 'ConfigAlreadyExists', 'transcoding');
    await refused('AddLiveAIProduceRules', { ...rule, StudioName: 'x' }, 'InvalidParameter', 'StudioName');
    await refused('DeleteLiveAISubtitle', { SubtitleId }, 'IllegalOperation', 'used by');
    expect(await rules(APP)).toMatchObject([{ RulesId, SuffixName: 'sub01', LiveTemplate: 'lp_sd_v', IsLazy: true }]);
    expect(await templates({ SubtitleId })).toMatchObject([
      { WordPerline: 20, BgColor: '0x00000080', ShowSourceLan: 0, RulesRefer: { RulesId: [RulesId] } },
    ]);
    expect(await templates({ PageSize: 1, PageNumber: 2 })).toMatchObject([
      { SubtitleName: 'copy', TextSource: 'api' },
    ]);

    const cue = { ...APP, Stream: 'show', Text: 'Hello' };
    await refused('SendLiveSubtitle', cue, 'InvalidStream.NotFound');
    await server.connect('show');
    expect((await call('SendLiveSubtitle', cue)).Suffixes.Suffix).toEqual([]);
    await refused('SendLiveSubtitle', { ...cue, StartTime: '2001-01-01T00:00:00Z' }, 'InvalidParameter', 'StartTime');
    await call('DeleteLiveAIProduceRules', { ...APP, SuffixName: 'sub01' });
    await refused('SendLiveSubtitle', cue, 'InvalidConfig.NotFound', 'TextSource=api');
    await call('DeleteLiveAISubtitle', { SubtitleId });
    expect([await rules(), await templates({ SubtitleName: 'sub01' })]).toEqual([[], []]);
    expect(driven).toEqual(actionsOf('Subtitles'));
  });
});
