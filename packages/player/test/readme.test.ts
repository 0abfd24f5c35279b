import { runReadmeExamples } from '@eddycast/testkit';
import { test } from 'vitest';

test('the README example runs in Node, which has no DOM', runReadmeExamples);
