import type { Plugin } from '../../core/plugin.js';

export const webrtc: Plugin = { name: 'webrtc', setup() {} };
