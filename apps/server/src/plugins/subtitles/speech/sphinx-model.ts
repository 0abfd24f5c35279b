import { existsSync } from 'node:fs';

const FOLDERS = ['/usr', '/usr/local', '/opt/homebrew'].map((root) => `${root}/share/pocketsphinx/model/en-us`);

/** The parts of a model, by the names of the options of ffmpeg's `asr` filter. */
export const MODEL_PARTS = { hmm: 'en-us', dict: 'cmudict-en-us.dict', lm: 'en-us.lm.bin' };

/** The folder of pocketsphinx's English model, if it is installed. */
export function findSphinxModel(): string | undefined {
  return FOLDERS.find((folder) => Object.values(MODEL_PARTS).every((part) => existsSync(`${folder}/${part}`)));
}
