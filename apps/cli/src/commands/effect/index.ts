import { Command, InvalidArgumentError, Option } from 'commander';
import type { RenderOptions } from './render.js';

const EFFECT = 'a package folder or zip, a .cube, .glsl or lookup.png file, a URL, or the name of a bundled effect';

function numberFrom(min: number, max: number, expected: string): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function effectCommand(): Command {
  const effect = new Command('effect')
    .description('Check and apply filters and transitions')
    .addHelpText('after', '\nExample:\n  eddycast effect render bloom --input night.mp4 --out glowing.mp4');

  effect
    .command('list')
    .description('List the bundled effects and their params')
    .addHelpText('after', '\nExample:\n  eddycast effect list')
    .action(async () => (await import('./describe.js')).list());

  effect
    .command('check')
    .description('Validate an effect and compile its shaders, with no GPU')
    .argument('<effect>', EFFECT)
    .addHelpText('after', '\nExample:\n  eddycast effect check ./my-filter')
    .action(async (source: string) => (await import('./describe.js')).check(source));

  effect
    .command('render')
    .description('Apply an effect to PNG images or, through ffmpeg, to videos')
    .argument('<effect>', EFFECT)
    .requiredOption('--input <file>', 'an image or video; a transition takes two', collect)
    .requiredOption('--out <file>', 'a .png image, or a video such as .mp4 or .webm')
    .option('--param <name=value>', 'sets a param, as in radius=0.02 or key=0,1,0; may be repeated', collect)
    .option(
      '--progress <0..1>',
      'holds the effect at one point (default: 0.5 in an image; in a video it runs)',
      numberFrom(0, 1, 'a number from 0 to 1'),
    )
    .option(
      '--duration <seconds>',
      'how long a transition lasts in a video, or a video made from an image (default: 1)',
      numberFrom(0.001, 86_400, 'seconds, above 0'),
    )
    .option(
      '--time <seconds>',
      'the moment that an image shows, of a video input and of an animated effect (default: 0)',
      numberFrom(0, 1e7, 'seconds, from 0'),
    )
    .addOption(
      new Option('--fit <mode>', 'how a second input of another shape is placed')
        .choices(['contain', 'cover', 'stretch'])
        .default('contain'),
    )
    .addHelpText(
      'after',
      `
Examples:
  eddycast effect render ./my-filter --input photo.png --out graded.png
  eddycast effect render translate --input a.mp4 --input b.mp4 --param direction=2 --out joined.mp4`,
    )
    .action(async (source: string, options: RenderOptions) => (await import('./render.js')).render(source, options));

  return effect;
}
