import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

/**
 * Runs every `js` block in the README of the package in the current folder, against the built package.
 * Each `// prints: TEXT` comment must be a line of the output. Blocks marked `ts` are illustrations and do not run.
 */
export async function runReadmeExamples(): Promise<void> {
  const readme = await readFile('README.md', 'utf8');
  const examples = [...readme.matchAll(/^```js\n(.*?)^```/gms)].map((match) => match[1]!);
  if (!examples.some((code) => code.includes('// prints: '))) throw new Error('The README has no checked example');
  for (const code of examples) {
    const args = ['--input-type=module', '--eval', code];
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
    for (const [, expected] of code.matchAll(/\/\/ prints: (.*)/g)) {
      if (!stdout.split('\n').includes(expected!)) throw new Error(`Expected "${expected}" but got:\n${stdout}`);
    }
  }
}
