import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { NOTHING, VOD_VERSION as version, wrapped } from './common.js';
import { cateId, cateIdOrNone } from './library-fields.js';
import { category } from './library-results.js';

const CateName = field.custom('a name of up to 64 characters', (text) =>
  text.length <= 64 && /^[^\p{Cc}]+$/u.test(text.trim()) ? text.trim() : undefined,
);
const parent = cateIdOrNone.default(-1);
const Type = field.oneOf(['default', 'material']).optional();

export const libraryCategoryActions = [
  defineAction({
    name: 'AddCategory',
    version,
    summary: 'Adds a category. There are 3 levels, and a category has 100 children at most.',
    params: z.object({
      CateName,
      ParentId: parent.describe('-1 is the top.'),
      Type: Type.describe("The default is the parent's, or `default` at the top."),
    }),
    result: z.object({ Category: category }),
  }),
  defineAction({
    name: 'GetCategories',
    version,
    summary: 'Describes a category and lists its children.',
    params: z.object({
      CateId: parent.describe('-1 is the top, whose answer has no `Category`.'),
      Type: Type.describe('Which tree to list at the top. The default is `default`.'),
      SortBy: field.oneOf(['CreationTime:Desc', 'CreationTime:Asc']).default('CreationTime:Desc'),
      PageNo: field.pageNumber(),
      PageSize: field.pageSize(10, 100),
    }),
    result: z.object({
      Category: category.optional(),
      SubTotal: z.number(),
      SubCategories: wrapped('Category', category.extend({ SubTotal: z.number() })),
    }),
  }),
  defineAction({
    name: 'UpdateCategory',
    version,
    summary: 'Renames a category.',
    params: z.object({ CateId: cateId, CateName }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteCategory',
    version,
    summary: 'Deletes a category and all below it. Their assets stay, without it.',
    params: z.object({ CateId: cateId }),
    result: NOTHING,
  }),
] as const;
