import { defineConfig } from 'vitest/config';

export const CLUSTER_TESTS = 'test/**/*.cluster.test.ts';
export const END_TO_END_TESTS = 'test/e2e/*.test.ts';

// Unit tests stand beside their source. Tests with real peers, and test helpers, are in `test/`.
export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', CLUSTER_TESTS, END_TO_END_TESTS],
    setupFiles: [new URL('tools/build/test-setup.mjs', import.meta.url).pathname],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Files share a process, which saves loading and warming up the server for each. They must leave no state behind.
    isolate: false,
    // Built packages are loaded by Node, as users load them, and not transformed again for every test file.
    server: { deps: { external: [/\/dist\//] } },
  },
});
