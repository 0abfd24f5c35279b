export const subtitleActions = [] as const;
