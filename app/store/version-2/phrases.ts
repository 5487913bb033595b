/** What editing phrase trees adds. */
export const PHRASE_TABLES = ``;
