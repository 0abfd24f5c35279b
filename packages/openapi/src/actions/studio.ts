export const studioActions = [] as const;
