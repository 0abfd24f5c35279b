import type { Plugin } from '../../core/plugin.js';

export const srt: Plugin = { name: 'srt', setup() {} };
