import { libraryAssetActions } from './library-assets.js';
import { libraryCategoryActions } from './library-categories.js';
import { librarySearchActions } from './library-search.js';

export const libraryActions = [...librarySearchActions, ...libraryAssetActions, ...libraryCategoryActions] as const;
