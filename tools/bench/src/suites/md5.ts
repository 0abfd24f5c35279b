import { deepStrictEqual } from 'node:assert';
import { hash } from 'node:crypto';
import { md5, md5Batch } from '@eddycast/auth';
import { figure, race, type Result, type Suite } from '../measure.js';

const COUNT = 984;
const PASSES = 200;

/** What URL signing hashes, at every length from 50 to 90 bytes. They are decoded, as strings from a socket are. */
function signedStrings(): string[] {
  return Array.from({ length: COUNT }, (_, i) => {
    const rest = `/${i}.ts-${1_700_000_000 + i}-0-0-testkey1234567890`;
    return Buffer.from('/live/'.padEnd(50 + (i % 41) - rest.length, 's') + rest).toString();
  });
}

export const run: Suite = async () => {
  const inputs = signedStrings();
  const node = (): string[] => inputs.map((input) => hash('md5', input));
  const single = (): string[] => inputs.map((input) => md5(input));
  const batch = (): string[] => md5Batch(inputs);
  deepStrictEqual(single(), node());
  deepStrictEqual(batch(), node());

  const repeated = (job: () => unknown) => (): void => {
    for (let pass = 0; pass < PASSES; pass++) job();
  };
  const times = await race({ node: repeated(node), single: repeated(single), batch: repeated(batch) });
  const perHash = (ms: number): string => figure((ms * 1e6) / (COUNT * PASSES), 'ns');
  const result = (path: string, ours: number, atLeast: number): Result => ({
    path,
    peer: 'crypto.hash',
    ours: perHash(ours),
    theirs: perHash(times.node),
    value: times.node / ours,
    target: { atLeast },
  });
  return [result('md5, 50-90 bytes', times.single, 1.3), result('md5Batch, 50-90 bytes', times.batch, 4)];
};
