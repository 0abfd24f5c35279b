export const libraryFileActions = [] as const;
