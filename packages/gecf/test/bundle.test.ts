import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

it('costs a WebGL2 user under 30 kB gzipped, with every export in use', async () => {
  const { metafile, outputFiles } = await build({
    stdin: { contents: "export * from '@eddycast/gecf';", resolveDir: '.' },
    ...{
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      outdir: 'out',
      metafile: true,
      write: false,
      logLevel: 'error',
    },
  });
  const loaded = new Set(['out/stdin.js']);
  for (const file of loaded) {
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === 'import-statement') loaded.add(path);
  }
  const files = outputFiles.filter(({ path }) => [...loaded].some((file) => path.endsWith(file)));
  expect(files.map(({ text }) => text).join()).toContain('webglcontextlost');
  expect(files.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0)).toBeLessThan(30_000);
});
