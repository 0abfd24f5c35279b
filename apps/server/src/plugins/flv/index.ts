import type { Plugin } from '../../core/plugin.js';

export const flv: Plugin = { name: 'flv', setup() {} };
