// One contender in a process of its own, where no other's garbage is collected on its time.
// For each message it transmuxes the clip once more, and answers with the CPU milliseconds since its last answer.
import { readFileSync } from 'node:fs';
import { CONTENDERS, type ContenderName } from './transmux-contenders.js';

const [name, ...paths] = process.argv.slice(2);
const segments = paths.map((path) => new Uint8Array(readFileSync(path)));

let written = 0;
let expected: number | undefined;
const transmux = CONTENDERS[name as ContenderName]((_kind, data) => (written += data.length));
let before = process.cpuUsage();

process.on('message', () => {
  written = 0;
  transmux(segments);
  // The suite decodes a first pass. Later ones differ from it in headers alone.
  expected ??= written;
  if (Math.abs(written / expected - 1) > 0.001) throw new Error(`${name} wrote ${written} bytes, not ${expected}`);
  const { user, system } = process.cpuUsage(before);
  before = process.cpuUsage();
  process.send!((user + system) / 1000);
});
