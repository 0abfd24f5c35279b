import { hasChromium, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { expect, it, onTestFinished } from 'vitest';
import { subtitleSourcesOf } from '../../src/index.js';
import { startServer } from '../harness.js';
import { addSubtitles, stream } from '../subtitles-helpers.js';
import { openStage } from './stage.js';
import { clip } from './streams.js';

const AWKWARD = '<b>"&amp;" --> 100%';

/** Cue `n` belongs to the pictures that show the time `100 + n`. */
const counter = {
  name: 'counter',
  setup(server) {
    // A source of text may start a GOP late, so the first picture is noted from the start of the stream.
    const zero = new Promise((resolve) => {
      const packet = ({ track, pts }) => track.kind === 'video' && resolve(pts);
      server.events.on('publish', ({ feed }) => void feed.subscribe({ tracks() {}, end() {}, packet }));
    });
    const run = async ({ show }) => {
      const first = await zero;
      for (let n = 0; n < 90; n++) show({ start: first + n * 90_000, text: `${100 + n} ${AWKWARD}` });
    };
    subtitleSourcesOf(server).set('counter', { run });
  },
};

/** In the page: notes the time in the picture, and the cues that are showing, in the middle of each second. */
function watch(url) {
  const video = document.body.appendChild(Object.assign(document.createElement('video'), { muted: true }));
  const hls = (window.hls = new window.Hls({ subtitlePreference: { lang: 'en-US' } }));
  hls.loadSource(url);
  hls.attachMedia(video);
  video.autoplay = true;
  [window.seen, window.problems] = [{}, []];
  hls.on('hlsError', (_, { details, error }) => window.problems.push(`${details}: ${error?.message}`));
  setInterval(() => {
    const time = video.readyState >= 3 ? window.readTimecode(video) : 0;
    const track = [...video.textTracks].find(({ kind }) => kind === 'subtitles');
    const cues = [...(track?.cues ?? [])].filter(
      (cue) => cue.startTime <= video.currentTime && video.currentTime < cue.endTime,
    );
    window.state = {
      time,
      at: video.currentTime,
      mode: track?.mode,
      cues: [...(track?.cues ?? [])].slice(-3).map((cue) => [cue.startTime, cue.endTime, cue.text]),
    };
    if (cues.length === 0 || track.mode !== 'showing' || Math.abs((time % 1) - 0.5) > 0.25) return;
    window.seen[Math.floor(time)] = cues.map((cue) => cue.getCueAsHTML().textContent).join('|');
  }, 50);
}

it.skipIf(!hasFfmpeg || !hasChromium)(
  'hls.js shows each cue with its picture, live and rewound',
  async () => {
    const [server, stage, file] = await Promise.all([startServer({ plugins: [counter] }), openStage(), clip(100, 90)]);
    onTestFinished(() => stage.close());
    await addSubtitles(server, 'en', { TextSource: 'counter' });
    const show = { DomainName: 'localhost', AppName: 'live', StreamName: 'show', IgnoreTranscode: false };
    await server.invoke('OpenLiveShift', show);
    await server.addPackaging(
      { Protocol: 'LLHLS_CMAF', SegmentDuration: 1, SegmentNum: 6, IgnoreTranscode: false },
      'show',
    );
    const pages = await Promise.all(Array.from({ length: 3 }, () => stage.open()));
    server.publish('show', file);
    const edge = await waitFor('the stream', () => server.context.streams.edge(stream('show_en')));
    await waitFor('its segments', () => edge.window.length >= 4);
    const [, second] = await (await server.context.segments.openReader(stream('show_en'))).segmentsFrom(0, 2);
    const rewound = `?lhs_start_unix_ms_0=${second.wallStart}`;

    const play = async (path, i) => {
      await pages[i].goto(stage.url);
      await pages[i].addScriptTag({ url: '/hls.js' });
      await pages[i].evaluate(watch, server.playUrl(`/live/show_en${path}`));
      await pages[i]
        .waitForFunction(() => Object.keys(window.seen).length >= 4, undefined, { polling: 200 })
        .catch(async () => {
          const state = await pages[i].evaluate(() => JSON.stringify([window.seen, window.state, window.problems]));
          throw new Error(`Too few cues were shown for ${path}: ${state}`);
        });
      const seen = await pages[i].evaluate(() => window.seen);
      const expected = Object.fromEntries(Object.keys(seen).map((time) => [time, `${time} ${AWKWARD}`]));
      expect.soft(seen, path).toEqual(expected);
      await pages[i].evaluate(() => window.hls.destroy());
      return Number(Object.keys(seen)[0]);
    };
    await Promise.all(['.m3u8', '-cmaf.m3u8', '-llhls.m3u8'].map(play));
    const past = await Promise.all([`.m3u8${rewound}`, `-cmaf.m3u8${rewound}`].map(play));
    expect(Math.max(...past)).toBeLessThanOrEqual(103);
    expect([...stage.strangers, ...stage.pageErrors]).toEqual([]);
  },
  150_000,
);
