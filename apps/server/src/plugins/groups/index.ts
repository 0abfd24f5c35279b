import type { Plugin } from '../../core/plugin.js';

export const groups: Plugin = { name: 'groups', setup() {} };
