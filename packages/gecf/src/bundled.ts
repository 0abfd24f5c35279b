import { files, type BundledEffectName } from './generated/effects.js';

export type { BundledEffectName };

/** The files of each package in the `effects` folder, as `loadEffect` takes them: `loadEffect(bundledEffects.bloom)`. */
export const bundledEffects: Readonly<Record<BundledEffectName, Readonly<Record<string, string | Uint8Array>>>> = files;
