import { Command, Option } from 'commander';
import type { ServerOptions } from '../connect.js';
import { configOption, dataOption } from '../options.js';

const HELP = `
Each file becomes an asset: an image or subtitles if its extension says so, and otherwise video or audio.
A line with the id, status and name is printed for each. The command fails if any file does.

Example:
  eddycast import talks/*.mp4 cover.png --tags conference,2026`;

export interface ImportOptions extends ServerOptions {
  title?: string;
  description?: string;
  tags?: string;
  category?: number;
  templateGroup?: string;
  attached?: 'watermark' | 'subtitle' | 'material';
  wait: boolean;
}

export function importCommand(): Command {
  const attached = new Option('--attached <TYPE>', 'make attached media of every file');
  return new Command('import')
    .description('Upload files to the media library')
    .argument('<file...>', 'video, audio, images or subtitles')
    .option('--title <TEXT>', "in place of the file's name")
    .option('--description <TEXT>', 'for each asset')
    .option('--tags <A,B>', 'for each asset')
    .option('--category <ID>', 'the CateId of each asset', Number)
    .option('--template-group <ID>', 'how video and audio are transcoded (the default group)')
    .addOption(attached.choices(['watermark', 'subtitle', 'material']))
    .option('--no-wait', 'end when the files are uploaded, before they are probed and transcoded')
    .option('--endpoint <URL>', "the server's address, in place of the one in the data folder")
    .addOption(dataOption())
    .addOption(configOption())
    .addHelpText('after', HELP)
    .action(async (files: string[], options: ImportOptions) =>
      (await import('./import/run.js')).importFiles(files, options),
    );
}
