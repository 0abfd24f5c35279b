import { runReadmeExamples } from '@eddycast/testkit';
import { it } from 'vitest';

it('has a README whose example runs', runReadmeExamples);
