import { closeSync, copyFileSync, existsSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { decodeAll, runPackage, start } from './package-helpers.js';

const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
const clipBytes = async (options) => readFileSync(await makeClip(options));

function expectOneLine({ code, stdout, stderr }, message) {
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^eddycast: .*\n$/);
  expect(stderr).toMatch(message);
}

describe.skipIf(!hasFfmpeg)('eddycast package refuses', () => {
  it.each([
    ['a missing file', () => join(tempFolder(), 'none.mp4'), /Cannot read .*none\.mp4: no such file/],
    ['a folder', tempFolder, /Cannot read .*directory/],
    ['empty input', () => Buffer.alloc(0), /standard input: it is empty/],
    ['text', () => Buffer.from('Good morning\n'.repeat(999)), /not FLV, MPEG-TS or MP4/],
    ['FLV with only a header', async () => (await clipBytes()).subarray(0, 13), /no audio or video/],
    ['MP4 cut before its index', async () => (await clipBytes({ format: 'mp4' })).subarray(0, 50_000), /cut short/],
    ['Sorenson video in FLV', () => makeClip({ seconds: 1, video: 'flv', extra: ['-bf', '0'] }), /Sorenson/],
    ['MPEG-2 video in TS', () => makeClip({ format: 'ts', seconds: 1, video: 'mpeg2video' }), /MPEG-2 video/],
    ['MPEG-4 video in MP4', () => makeClip({ format: 'mp4', seconds: 1, video: 'mpeg4' }), /video codec mp4v/],
    ['PCM in QuickTime', () => makeClip({ format: 'mov', seconds: 1, audio: 'pcm_s16le' }), /audio codec pcm-s16/],
  ])('%s, and makes no folder', async (_, input, message) => {
    const result = await runPackage(await input());
    expectOneLine(result, message);
    expect(existsSync(result.out)).toBe(false);
  });

  it.each([
    [['--segment', '0'], /seconds from 0.1 to 600/],
    [['--segment', 'two'], /seconds from 0.1 to 600/],
    [['--format', 'webm'], /ts, cmaf/],
  ])('the options %j', async (args, message) => expectOneLine(await runPackage(await makeClip(), args), message));

  it('a folder that cannot be made', async () => {
    const file = join(tempFolder(), 'file');
    writeFileSync(file, '');
    expectOneLine(await runPackage(await makeClip(), [], join(file, 'out')), /Cannot write to .*: not a directory/);
  });

  it('to replace its input, named or redirected', async () => {
    const folder = tempFolder();
    const input = join(folder, 'segment-1.ts');
    copyFileSync(await makeClip({ format: 'ts', seconds: 4 }), input);
    const before = contents(folder);
    expectOneLine(await runPackage(input, [], folder), /segment-1\.ts: it is the input/);
    const fd = openSync(input);
    expectOneLine(await start(['package', '-', '--out', folder], { stdio: [fd] }).done, /it is the input/);
    closeSync(fd);
    expect(contents(folder)).toEqual(before);
  });
});

describe.skipIf(!hasFfmpeg)('eddycast package', () => {
  it.each([
    ['flv', []],
    ['ts', []],
    ['mp4', ['-movflags', 'faststart']],
  ])('keeps the whole frames of %s that is cut short, and warns', async (format, extra) => {
    const path = await makeClip({ format, seconds: 4, audio: false, extra: ['-bf', '0', ...extra] });
    const bytes = readFileSync(path);
    const { code, stderr, index } = await runPackage(bytes.subarray(0, bytes.length >> 1));
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^eddycast: warning: .*(cut short|middle of).*\n$/)]);
    const [source, output] = await decodeAll(path, index);
    expect(output.video.length).toBeGreaterThan(45);
    expect(output.video).toEqual(source.video.slice(0, output.video.length));
  });

  it('leaves an earlier package as it was when it fails', async () => {
    const { out } = await runPackage(await makeClip({ gop: 150 }));
    const before = contents(out);
    const damaged = Buffer.concat([await clipBytes(), Buffer.alloc(100, 0xff)]);
    expectOneLine(await runPackage(damaged, [], out), /no tag at byte/);
    expect(contents(out)).toEqual(before);
  });

  it('lists nothing until the end, and leaves nothing when interrupted', async () => {
    const out = tempFolder();
    const { child, done } = start(['package', '-', '--out', out]);
    child.stdin.write(await clipBytes());
    await waitFor('the first segment', () => readdirSync(out).length > 0);
    expect(existsSync(join(out, 'index.m3u8'))).toBe(false);
    child.kill('SIGINT');
    expect((await done).signal).toBe('SIGINT');
    expect(readdirSync(out)).toEqual([]);
  });
});
