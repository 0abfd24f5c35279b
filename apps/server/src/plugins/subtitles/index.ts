import type { Plugin } from '../../core/plugin.js';

export const subtitles: Plugin = { name: 'subtitles', setup() {} };
