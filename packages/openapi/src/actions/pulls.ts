export const pullActions = [] as const;
