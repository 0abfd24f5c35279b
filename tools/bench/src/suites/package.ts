import { execFile } from 'node:child_process';
import { readFile, rm, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { benchClip } from '../clip.js';
import { figure, type Result, type Suite } from '../measure.js';

const INPUT_BYTES = 2e9;
const CLIP_SECONDS = 60;
const CASES = [
  ['flv', 'ts'],
  ['ts', 'cmaf'],
  ['mp4', 'cmaf'],
] as const;
const FFMPEG_OPTIONS = { ts: [], cmaf: ['-hls_segment_type', 'fmp4', '-bsf:a', 'aac_adtstoasc'] };

const COMMAND = createRequire(import.meta.url).resolve('@eddycast/cli/bin/eddycast.js');
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

const inMegabytes = (kibibytes: string | undefined): number => (Number(kibibytes) * 1024) / 1e6;

async function listedSeconds(playlist: string): Promise<number> {
  const durations = (await readFile(playlist, 'utf8')).matchAll(/^#EXTINF:([\d.]+)/gm);
  return [...durations].reduce((sum, [, seconds]) => sum + Number(seconds), 0);
}

async function measure(container: string, format: 'ts' | 'cmaf', folder: string): Promise<Result> {
  const clip = await benchClip('flv');
  const passes = Math.ceil(INPUT_BYTES / (await stat(clip)).size);
  const input = join(folder, `input.${container}`);
  await ffmpeg('-stream_loop', String(passes - 1), '-i', clip, '-c', 'copy', input);

  const out = join(folder, 'out');
  const args = ['--import', REPORT_PEAK, COMMAND, 'package', input, '--out', out, '--format', format];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  const seconds = await listedSeconds(join(out, format === 'ts' ? 'index.m3u8' : 'video.m3u8'));
  if (seconds < passes * CLIP_SECONDS - 1) throw new Error(`Only ${seconds} s of ${input} were packaged`);
  await rm(out, { recursive: true });

  const hls = ['-f', 'hls', '-hls_time', '2', '-hls_list_size', '0', ...FFMPEG_OPTIONS[format]];
  const copy = ['-v', 'info', '-nostats', '-benchmark', '-i', input, '-c', 'copy', ...hls];
  const { stderr } = await ffmpeg(...copy, join(folder, 'index.m3u8'));
  const ours = inMegabytes(/^peak (\d+)/m.exec(stdout)?.[1]);
  return {
    path: `package, 2 GB of ${container.toUpperCase()} to ${format.toUpperCase()}: memory`,
    peer: 'ffmpeg -f hls',
    ours: figure(ours, 'MB'),
    theirs: figure(inMegabytes(/maxrss=(\d+)/.exec(stderr.toString())?.[1]), 'MB'),
    value: ours,
    unit: 'MB',
    target: { atMost: 200 },
  };
}

export const run: Suite = async () => {
  const results: Result[] = [];
  for (const [container, format] of CASES) {
    const folder = tempFolder();
    results.push(await measure(container, format, folder));
    await rm(folder, { recursive: true });
  }
  return results;
};
