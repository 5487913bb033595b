/** Sentences drawn at once. */
export const PAGE = 10;
