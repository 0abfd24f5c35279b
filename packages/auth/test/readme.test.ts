import { runReadmeExamples } from '@eddycast/testkit';
import { it } from 'vitest';

it("runs the README's example", runReadmeExamples);
