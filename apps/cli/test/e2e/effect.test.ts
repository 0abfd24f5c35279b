import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ffmpeg, ffprobe, hasChromium, hasFfmpeg, makeClip, tempFolder } from '@eddycast/testkit';
import { beforeAll, describe, expect, it } from 'vitest';

const BIN = fileURLToPath(new URL('../../bin/eddycast.js', import.meta.url));
const folder = tempFolder();
const at = (name) => join(folder, name);
const [WIDTH, HEIGHT] = [96, 64];

function effect(line, env = {}) {
  return new Promise((resolve) => {
    const options = { cwd: folder, env: { ...process.env, ...env } };
    execFile(process.execPath, [BIN, 'effect', ...line.split(' ')], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function render(line, env = {}) {
  expect(await effect(`render ${line}`, env)).toMatchObject({ code: 0, stderr: '' });
}

async function expectFailure(line, message, env = {}) {
  const { code, stderr } = await effect(line, env);
  expect([code, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
}

function writeFilter(name, color) {
  const fragment = `varying vec2 textureCoordinate;\nuniform sampler2D frame;\nvoid main() {\n  vec4 c = texture2D(frame, textureCoordinate);\n  gl_FragColor = ${color};\n}`;
  const nodeTree = [
    { nodeId: 0, fragmentPath: 'a.frag', textures: [{ name: 'frame', srcType: 'INPUT_NODE', nodeId: 0 }] },
  ];
  mkdirSync(at(name));
  writeFileSync(at(`${name}/a.frag`), fragment);
  writeFileSync(
    at(`${name}/config.json`),
    JSON.stringify({ name, module: 'ALIVC_GECF', version: 1, type: 1, nodeTree }),
  );
}
writeFilter('invert', 'vec4(1.0 - c.rgb, c.a)');
writeFilter('broken', 'colour');

/** The RGB of every frame that ffmpeg gives for some inputs and a filter graph. */
async function rgb(files, graph = 'null') {
  const inputs = files.flatMap((file) => ['-i', at(file)]);
  const output = ['-an', '-vsync', 'passthrough', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-'];
  return (await ffmpeg(...inputs, '-filter_complex', graph, ...output)).stdout;
}

/** The mean difference of the frame that differs most. */
function worstFrame(one, other) {
  expect(one.length).toBe(other.length);
  const size = WIDTH * HEIGHT * 3;
  const sums = new Float64Array(one.length / size);
  for (let index = 0; index < one.length; index++)
    sums[Math.floor(index / size)] += Math.abs(one[index] - other[index]);
  return Math.max(...sums) / size;
}

const streamsOf = async (file) => (await ffprobe('-show_streams', at(file))).streams;

describe('effect check', () => {
  const NO_GPU = { VK_ICD_FILENAMES: 'absent.json' };

  it('describes a valid package, with no GPU', async () => {
    const { code, stdout } = await effect('check translate', NO_GPU);
    expect([code, stdout]).toEqual([
      0,
      'Translate: a valid transition of 1 node\n  direction=0 (INT from 0 up to 3)\n',
    ]);
  });

  it("names the author's line", () =>
    expectFailure('check broken', "a.frag (node 0, fragmentPath), line 5: 'colour' : undeclared identifier", NO_GPU));

  it('names a folder that is not there', () => expectFailure('check absent', 'There is no folder or file absent'));
});

it('effect list shows the bundled effects', async () => {
  expect((await effect('list')).stdout).toMatch(/^wipe +transition +angle=0 softness=0.08$/m);
});

// Chromium brings the software GPU.
describe.skipIf(!hasFfmpeg || !hasChromium)('effect render', () => {
  beforeAll(async () => {
    const clip = { format: 'mp4', seconds: 1, rate: '10', size: `${WIDTH}x${HEIGHT}` };
    const tagged = ['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709'];
    copyFileSync(await makeClip({ ...clip, extra: ['-vf', 'gblur=sigma=2', ...tagged] }), at('a.mp4'));
    copyFileSync(await makeClip({ ...clip, extra: ['-vf', 'gblur=sigma=2,vflip,hue=h=90', ...tagged] }), at('b.mp4'));
    for (const name of 'ab') await ffmpeg('-i', at(`${name}.mp4`), '-frames:v', '1', at(`${name}.png`));
  });

  it('filters a PNG exactly, with no ffmpeg', async () => {
    await render('invert --input a.png --out negative.png', { PATH: '' });
    expect(worstFrame(await rgb(['negative.png']), await rgb(['a.png'], 'negate'))).toBe(0);
  });

  it('draws a transition at a point, with a param', async () => {
    await render('translate --input a.png --input b.png --progress 0.25 --param direction=2 --out moved.png');
    const expected = await rgb(['a.png', 'b.png'], `vstack,crop=${WIDTH}:${HEIGHT}:0:${HEIGHT / 4}`);
    expect(worstFrame(await rgb(['moved.png']), expected)).toBe(0);
  });

  it('filters a video, and keeps its sound and colour tags', async () => {
    await render('invert --input a.mp4 --out negative.mp4');
    expect(worstFrame(await rgb(['negative.mp4']), await rgb(['a.mp4'], 'format=rgb24,negate'))).toBeLessThan(5);
    const [before, after] = [await streamsOf('a.mp4'), await streamsOf('negative.mp4')];
    expect(after).toMatchObject([{ color_space: 'bt709', avg_frame_rate: '10/1' }, { nb_frames: before[1].nb_frames }]);
  });

  it("joins two videos as ffmpeg's xfade does", async () => {
    await render('fade --input a.mp4 --input b.mp4 --duration 0.4 --out joined.mp4');
    const expected = await rgb(
      ['a.mp4', 'b.mp4'],
      '[0]format=gbrp[a];[1]format=gbrp[b];[a][b]xfade=duration=0.4:offset=0.6',
    );
    expect(worstFrame(await rgb(['joined.mp4']), expected)).toBeLessThan(5);
    expect(Number((await streamsOf('joined.mp4'))[1].duration)).toBeCloseTo(1.6, 1);
  });

  it('turns a phone video upright, whatever its name', async () => {
    await ffmpeg('-i', at('a.mp4'), '-c', 'copy', '-metadata:s:v', 'rotate=90', at('-x:y%d.mp4'));
    await render('adjust --input=-x:y%d.mp4 --time 0.5 --out upright.png');
    expect(await streamsOf('upright.png')).toMatchObject([{ width: HEIGHT, height: WIDTH }]);
    expect(
      worstFrame(
        await rgb(['upright.png']),
        await rgb(['-x:y%d.mp4'], 'select=eq(n\\,5),scale=flags=bicubic+accurate_rnd+full_chroma_int'),
      ),
    ).toBeLessThan(1);
  });

  it.for([
    ['fade --input a.png --out kept.png', 'Fade is a transition, and takes 2 --input, not 1'],
    ['mono --input a.png --param intensity=2 --out kept.png', 'param intensity: 2 is above the maximum of 1'],
    ['mono --input a.png --param intensity --out kept.png', '--param takes NAME=NUMBER'],
    ['mono --input a.png --progress 2 --out kept.png', 'Expected a number from 0 to 1'],
    ['mono --input absent.png --out kept.png', 'absent.png cannot be read: there is no such file'],
    ['mono --input invert/a.frag --out kept.mp4', 'ffprobe could not read invert/a.frag: Invalid data'],
    ['mono --input a.png --out a.png', 'would overwrite the input'],
    ['mono --input a.mp4 --out kept.nonsense', 'ffmpeg could not write .nonsense video'],
    ['mono --input a.mp4 --param size=1 --out kept.mp4', 'Mono has no param "size"'],
    ['fade --input a.mp4 --input b.mp4 --duration 5 --out kept.mp4', 'the shorter input lasts 1.00 s'],
    ['mono --input a.mp4 --out kept.mp4', 'apt-get install ffmpeg', { PATH: '' }],
  ])('refuses %s, and leaves files as they were', async ([line, message, env]) => {
    for (const name of ['kept.png', 'kept.mp4']) writeFileSync(at(name), 'earlier');
    const before = readdirSync(folder);
    await expectFailure(`render ${line}`, message, env);
    expect(readdirSync(folder)).toEqual(before);
    for (const name of ['kept.png', 'kept.mp4']) expect(readFileSync(at(name), 'utf8')).toBe('earlier');
  });
});
