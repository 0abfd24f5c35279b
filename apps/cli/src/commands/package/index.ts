import { Command, InvalidArgumentError, Option } from 'commander';
import type { PackageOptions } from './run.js';

const SEGMENT_SECONDS = { min: 0.1, max: 600, default: 2 };

const EXAMPLES = `
Examples:
  eddycast package talk.mp4 --out public/talk
  cat talk.ts | eddycast package - --out public/talk --format cmaf --segment 6`;

function parseSeconds(text: string): number {
  const { min, max } = SEGMENT_SECONDS;
  const seconds = Number(text);
  if (seconds >= min && seconds <= max) return seconds;
  throw new InvalidArgumentError(`Expected a number of seconds from ${min} to ${max}.`);
}

export function packageCommand(): Command {
  return new Command('package')
    .description('Cut a file into HLS, or HLS and DASH, without re-encoding')
    .argument('<input>', 'an FLV, MPEG-TS or MP4 file, or - for standard input')
    .requiredOption('--out <dir>', 'the folder for index.m3u8 and the segments')
    .addOption(new Option('--format <format>', 'cmaf adds index.mpd').choices(['ts', 'cmaf']).default('ts'))
    .option('--segment <seconds>', 'the segment length to aim for', parseSeconds, SEGMENT_SECONDS.default)
    .option('--captions', 'also extract CEA-608/708 captions to WebVTT')
    .addHelpText('after', EXAMPLES)
    .action(async (input: string, options: PackageOptions) => {
      const { packageFile } = await import('./run.js');
      await packageFile(input, options);
    });
}
