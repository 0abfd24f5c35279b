import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import type { Field } from '../params/scalars.js';
import { VOD_VERSION as version } from './common.js';
import { attached, image, playable, TIMES } from './library-results.js';

// The search language has limits of its own, which it reports with a position.
const language = (expected: string): z.ZodOptional<Field<string, string>> =>
  field.custom(expected, (text) => text).optional();

export const librarySearchActions = [
  defineAction({
    name: 'SearchMedia',
    version,
    summary: 'Finds assets of one kind, a page at a time. Each has its id, its two times, and what `Fields` asks for.',
    params: z.object({
      SearchType: field.oneOf(['video', 'audio', 'image', 'attached']).default('video'),
      Match: language("a statement such as Title = 'cup' and Status in ('Normal')"),
      Fields: language('names with commas, such as Title,CoverURL'),
      SortBy: language('an order such as ModificationTime:Asc').describe('The default is `CreationTime:Desc`.'),
      PageNo: field.integer(1).default(1).describe('Reaches 5,000 rows. Beside `ScrollToken`, 1 means the next page.'),
      PageSize: field.pageSize(10, 100),
      ScrollToken: field.text(64).optional().describe('From the answer for the page before.'),
    }),
    result: z.object({
      Total: z.number(),
      ScrollToken: z.string().optional(),
      MediaList: z.array(
        z.object({
          MediaId: z.string(),
          MediaType: z.string(),
          CreationTime: z.string(),
          Video: playable
            .partial()
            .extend({ VideoId: z.string(), ...TIMES })
            .optional(),
          Audio: playable
            .partial()
            .extend({ AudioId: z.string(), ...TIMES })
            .optional(),
          Image: image
            .partial()
            .extend({ ImageId: z.string(), ...TIMES })
            .optional(),
          AttachedMedia: attached
            .partial()
            .extend({ MediaId: z.string(), ...TIMES })
            .optional(),
        }),
      ),
    }),
  }),
] as const;
