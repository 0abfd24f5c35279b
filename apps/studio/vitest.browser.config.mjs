import base from '../../vitest.config.mjs';

// These play video in real time, so `npm test` runs them after the other suites, a file at a time.
export default { test: { ...base.test, include: ['test/**/*.test.ts'], exclude: [], maxWorkers: 1, retry: 2 } };
