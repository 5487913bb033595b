/** What phrase grammars and judges add to the runs. */
export const JUDGING_TABLES = ``;
