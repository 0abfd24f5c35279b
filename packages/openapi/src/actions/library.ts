export const libraryActions = [] as const;
