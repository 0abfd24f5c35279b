import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { corpusPath, ffprobe, hasCorpus, hasFfmpeg } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { decodeAll, readPlaylist, runPackage } from '../package-helpers.js';

const files = hasCorpus ? readdirSync(corpusPath('media'), { recursive: true }) : [];

/** What each odd file is warned of, and how ffmpeg must read it to give just the frames that are stored whole. */
const ODD = {
  'annex-b.mp4': { warning: /cut short/, options: ['-fflags', '+discardcorrupt'] },
  'edts.mp4': { options: ['-ignore_editlist', '1'] },
  'multiple-aac-tracks.mp4': { warning: /2 audio tracks/ },
  'rotate-buck-bunny.mp4': { warning: /rotation of 90 degrees/, options: ['-noautorotate'] },
  'test-no-audio-segment.ts': { warning: /without the audio/, options: ['-an'] },
};

describe.skipIf(!hasCorpus || !hasFfmpeg)('eddycast package on public files', () => {
  it.each(files.filter((file) => /\.(flv|ts|mp4)$/.test(file)))('keeps the frames of %s', async (file) => {
    const { warning = /^$/, options = [] } = ODD[basename(file)] ?? {};
    const input = corpusPath(`media/${file}`);
    const runs = await Promise.all(['ts', 'cmaf'].map((format) => runPackage(input, ['--format', format])));
    for (const run of runs) expect(run).toMatchObject({ code: 0, stderr: expect.stringMatching(warning) });
    const [source, ts, cmaf] = await decodeAll([...options, input], ...runs.map(({ index }) => index));
    expect(ts).toEqual(source);
    expect(cmaf).toEqual(source);
  });

  it.each(['ts', 'cmaf'])('declares captions in %s, and extracts them only on request', async (format) => {
    const input = corpusPath('media/mux.js/sintel-captions.ts');
    const args = ['--format', format];
    const [plain, extracted] = await Promise.all([runPackage(input, args), runPackage(input, [...args, '--captions'])]);
    const { mediaGroups, playlists } = readPlaylist(plain.out);
    const declared = mediaGroups['CLOSED-CAPTIONS'][playlists[0].attributes['CLOSED-CAPTIONS']];
    expect(Object.values(declared)).toMatchObject([{ instreamId: 'CC1' }]);
    expect(mediaGroups.SUBTITLES).toEqual({});

    const { uri } = readPlaylist(extracted.out).mediaGroups.SUBTITLES.subtitles.CC1;
    const vtt = readFileSync(join(extracted.out, readPlaylist(extracted.out, uri).segments[0].uri), 'utf8');
    const [, origin] = /MPEGTS:(\d+)/.exec(vtt);
    const [, from, to] = /^00:00:(\S+) --> 00:00:(\S+)\nASUKA ███, ██ f Japanese$/m.exec(vtt);
    // The caption is shown from 1 s to 4 s after the first picture.
    const { streams } = await ffprobe('-select_streams', 'v', '-show_entries', 'stream=start_time', extracted.index);
    const times = [from, to].map((time) => origin / 90_000 + Number(time) - streams[0].start_time);
    expect(times).toEqual([expect.closeTo(1, 2), expect.closeTo(4, 2)]);
  });

  it('extracts each caption channel to a file of its own', async () => {
    const { out } = await runPackage(corpusPath('media/mux.js/multi-channel-608-captions.ts'), ['--captions']);
    expect(readFileSync(join(out, 'captions-cc1.vtt'), 'utf8')).toContain('PERIOD, FOLKS.');
    expect(readFileSync(join(out, 'captions-cc3.vtt'), 'utf8')).toContain('être une période de questions');
  });
});
