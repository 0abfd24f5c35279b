// One file, so that one browser serves every suite.
import { hasChromium } from '@eddycast/testkit';
import { afterEach, beforeAll, describe, expect } from 'vitest';
import { agreementSuite } from '../browser/agreement.js';
import { formatSuite } from '../browser/formats.js';
import { site, start } from '../browser/harness.js';
import { languageSuite } from '../browser/language.js';
import { lifetimeSuite } from '../browser/lifetime.js';
import { pictureSuite } from '../browser/pictures.js';
import { referenceSuite } from '../browser/reference.js';

describe.skipIf(!hasChromium)('in Chromium', () => {
  beforeAll(start, 120_000);
  afterEach(() => expect(site.problems.splice(0)).toEqual([]));

  describe('the back ends agree', agreementSuite);
  describe('pixels match those computed on the CPU', referenceSuite);
  describe('other formats', formatSuite);
  describe('the shading language', languageSuite);
  describe('inputs and outputs', pictureSuite);
  describe('the life of a renderer', lifetimeSuite);
});
