import { readFileSync } from 'node:fs';
import { runReadmeExamples } from '@eddycast/testkit';
import { expect, it } from 'vitest';
import { REFERENCE_PATH, renderReference } from '../scripts/reference.mjs';

it("runs the README's example", runReadmeExamples);

it('has a reference page that matches the declarations', async () => {
  const hint = 'Run `npm run build && npm run reference` in packages/openapi';
  expect(readFileSync(REFERENCE_PATH, 'utf8'), hint).toBe(await renderReference());
});
