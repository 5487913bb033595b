/** What backups need. */
export const SAFETY_TABLES = ``;
