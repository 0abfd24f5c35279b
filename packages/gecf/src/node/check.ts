import { errorMessage } from '@eddycast/media';
import { imagesOf, nodesOf, type Effect } from '../effect.js';
import { fail, hasCode } from '../errors.js';
import { decodeImage } from './images.js';

/**
 * Does what a renderer's `prepare` would, with no GPU: it compiles every shader and decodes every image.
 * It gives the effect's warnings, with one more for each shader that only WebGL2 can run.
 */
export async function checkEffect(effect: Effect): Promise<string[]> {
  const { translate } = await import('../webgpu/translate.js');
  const warnings = [...effect.warnings];
  for (const { program } of nodesOf(effect)) {
    await translate(program).catch((error: unknown) => {
      if (!hasCode(error, 'UNSUPPORTED_SHADER')) throw error;
      warnings.push(error.message);
    });
  }
  for (const image of imagesOf(effect)) {
    if ('data' in image) continue;
    await decodeImage(image.bytes).catch((error: unknown) =>
      fail('INVALID_EFFECT', `${image.file} cannot be decoded: ${errorMessage(error)}`, error),
    );
  }
  return warnings;
}
