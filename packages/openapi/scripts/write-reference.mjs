// Writes docs/api-reference.md from the built package.
import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, renderReference } from './reference.mjs';

writeFileSync(REFERENCE_PATH, await renderReference());
