/** What large corpora need. */
export const SCALE_TABLES = ``;
