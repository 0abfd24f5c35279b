import { createRequire } from 'node:module';

/** The built package as Node itself loads it. Vitest's loader cannot run glslang, which is both ESM and CommonJS. */
export const { checkEffect, createRenderer } = createRequire(import.meta.url)('@eddycast/gecf/node');
