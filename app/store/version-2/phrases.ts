/** What editing phrase trees adds. The tree itself is a comment of its sentence. */
export const PHRASE_TABLES = `
  ALTER TABLE corpora ADD COLUMN structure TEXT NOT NULL DEFAULT 'dependencies'; -- or phrases
  ALTER TABLE analyses ADD COLUMN phrases TEXT; -- JSON: the pins of the phrase tree; null while that is the imported one
`;
