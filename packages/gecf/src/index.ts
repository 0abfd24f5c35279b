export type { Effect, EffectParam, ParamValues, Pixels } from './effect.js';
export { loadEffect, type EffectSource, type LoadOptions } from './load/load.js';
export type { ParamType } from './params.js';
export { createRenderer } from './render/browser.js';
export type { Renderer, RendererOptions } from './render/renderer.js';
export type { Chain, EffectStep, Scene } from './render/scene.js';
export type { Source } from './render/source.js';
export { createEffectStream } from './stream.js';
export { Timeline, type FilterOptions, type Moment, type TransitionOptions } from './timeline.js';
