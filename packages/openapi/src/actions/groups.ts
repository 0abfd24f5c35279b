export const groupActions = [] as const;
