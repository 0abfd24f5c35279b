// Importing this brings in @eddycast/gecf, so a page that can do without it should import it lazily.
export { useBundledEffects, type BundledEffect } from './bundled.js';
export { drawVideo } from './draw-video.js';
export { EffectCanvas } from './effect-canvas.js';
export { ParamControls } from './param-controls.js';
export type { Values } from './params.js';
