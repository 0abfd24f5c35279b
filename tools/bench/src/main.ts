// Runs the suites named on the command line, or all of them, each in a process of its own, and prints one table.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import type { Result } from './measure.js';

const available = readdirSync(new URL('suites', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length));

async function runSuite(name: string): Promise<Result[]> {
  if (!available.includes(name)) throw new Error(`There is no suite "${name}". There are: ${available.join(', ')}`);
  console.error(`Measuring ${name}`);
  let results: Result[] = [];
  const child = fork(new URL('run-suite.js', import.meta.url), [name]);
  child.on('message', (message) => (results = message as Result[]));
  const [code] = (await once(child, 'close')) as [number];
  if (code !== 0) process.exitCode = 1;
  return results;
}

function row({ path, peer, ours, theirs, value, unit, target }: Result): string[] {
  const show = (amount: number): string => Number(amount.toPrecision(3)) + (unit ? ` ${unit}` : 'x');
  const [goal, met] =
    'atLeast' in target
      ? [`≥ ${show(target.atLeast)}`, value >= target.atLeast]
      : [`≤ ${show(target.atMost)}`, value <= target.atMost];
  return [path, ours, peer, theirs, show(value), goal, met ? 'met' : 'MISSED'];
}

const rows = [['Path', 'Ours', 'Peer', 'Theirs', 'Result', 'Target', '']];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : available) {
  rows.push(...(await runSuite(name)).map(row));
}
const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((cells) => cells[column]!.length)));
rows.splice(
  1,
  0,
  widths.map((width) => '-'.repeat(width)),
);
console.log(`\nNode ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
for (const cells of rows) console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`);
