export const recordVodActions = [] as const;
