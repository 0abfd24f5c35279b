// Composes the log in a folder to a file, in a process that does nothing else, and reports what that took.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { composeTo, openLog } from './compose-log.js';

export interface ComposeCost {
  /** How far the resident size rose at its peak, in bytes. */
  memory: number;
  /** The longest that the event loop was held, in milliseconds. */
  stall: number;
}

const [folder, format, output] = process.argv.slice(2) as [string, 'mp4' | 'flv', string];
const store = await openLog(folder);
const before = process.memoryUsage.rss();
const segments = await store.segments();
const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();
await composeTo(output, format, store.log, segments);
const cost: ComposeCost = { memory: process.resourceUsage().maxRSS * 1024 - before, stall: delay.max / 1e6 };
await store.close();
console.log(JSON.stringify(cost));
