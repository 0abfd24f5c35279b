export const processingActions = [] as const;
