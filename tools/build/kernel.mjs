import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import asc from 'assemblyscript/asc';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

/** Compiles AssemblyScript to a module that holds the wasm as base64, which no bundler needs to know about. */
export async function buildKernel(entry, target) {
  let wasm;
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (wasm = contents),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  mkdirSync(dirname(target), { recursive: true });
  const base64 = Buffer.from(wasm).toString('base64');
  writeFileSync(target, `// Built from ${entry}.\nexport const kernel: string = '${base64}';\n`);
}
