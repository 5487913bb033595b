/** What judges, phrase grammars and the choice between models add to the runs. */
export const JUDGING_TABLES = `
  ALTER TABLE corpora ADD COLUMN judge_run_id INTEGER REFERENCES models ON DELETE SET NULL;
  ALTER TABLE runs ADD COLUMN corpus_structure TEXT NOT NULL DEFAULT 'dependencies'; -- when the run began
  ALTER TABLE runs ADD COLUMN judges INTEGER NOT NULL DEFAULT 0; -- its model scores sentences, and never suggests trees
  ALTER TABLE runs ADD COLUMN excluded_sentences INTEGER NOT NULL DEFAULT 0; -- run_inputs has them, as "excluded"
  ALTER TABLE runs ADD COLUMN outscored TEXT; -- JSON: the better model that stayed in use, and both scores

  -- Sentences that no run may read.
  CREATE TABLE exclusions (
    sentence_id INTEGER PRIMARY KEY REFERENCES sentences ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE oddness (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    sentence_id INTEGER NOT NULL,
    oddness REAL NOT NULL,
    PRIMARY KEY (run_id, sentence_id)
  ) STRICT, WITHOUT ROWID;

  -- The bad sentences that a judge was given.
  CREATE TABLE negatives (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    name TEXT, -- of their file; null for the corpus's excluded sentences
    sentences TEXT NOT NULL -- JSON: the forms of each
  ) STRICT;
`;
