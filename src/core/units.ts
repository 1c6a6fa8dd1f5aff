/** The API also takes `imperial`, which is `us`. */
export const UNIT_SYSTEMS = ['metric', 'us', 'uk', 'si'] as const;

export type Units = (typeof UNIT_SYSTEMS)[number];
