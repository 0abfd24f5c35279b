import { defineConfig } from 'vitest/config';
import base, { END_TO_END_TESTS } from './vitest.config.mjs';

// `npm run test:e2e`: whole servers and browsers, in real time. They must not be starved, so they run a file at a time.
export default defineConfig({ test: { ...base.test, include: [END_TO_END_TESTS], exclude: [], maxWorkers: 1 } });
