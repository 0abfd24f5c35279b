import type { Plugin } from '../../core/plugin.js';

export const pull: Plugin = { name: 'pull', setup() {} };
