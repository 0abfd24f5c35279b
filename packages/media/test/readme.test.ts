import { runReadmeExamples } from '@eddycast/testkit';
import { test } from 'vitest';

test('the README example runs', runReadmeExamples);
