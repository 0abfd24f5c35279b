import type { Plugin } from '../core/plugin.js';
import { api } from './api/index.js';
import { dash } from './dash/index.js';
import { demo } from './demo/index.js';
import { hls } from './hls/index.js';
import { packaging } from './packaging/index.js';
import { retention } from './retention/index.js';
import { rtmp } from './rtmp/index.js';
import { segments } from './segments/index.js';
import { signing } from './signing/index.js';
import { status } from './status/index.js';
import { timeshift } from './timeshift/index.js';

/** In order: guards are asked cheapest first, and a packaging rule overrides a time-shift rule's segment length. */
export const builtInPlugins: readonly Plugin[] = [
  signing,
  timeshift,
  packaging,
  segments,
  hls,
  dash,
  rtmp,
  retention,
  api,
  status,
  demo,
];
