const TALLIED = 'corpus_id, status, role, flagged, imported_tree';

const tally = (row: 'new' | 'old', sign: string): string => `
    INSERT INTO tallies SELECT ${row}.corpus_id, ${row}.status, coalesce(${row}.role, ''), ${row}.flagged,
      coalesce(${row}.imported_tree, ''), ${sign}1, ${sign}${row}.words, ${sign}${row}.tagged_words
    WHERE ${row}.corpus_id IS NOT NULL ON CONFLICT DO UPDATE SET sentences = sentences + excluded.sentences,
      words = words + excluded.words, tagged_words = tagged_words + excluded.tagged_words;`;

/** What large corpora need. */
export const SCALE_TABLES = `
  -- A corpus that is being filled or emptied, a transaction at a time. It is no part of the project.
  ALTER TABLE corpora ADD COLUMN hidden INTEGER NOT NULL DEFAULT 0;

  -- Finished runs whose predictions, past that sentence id, have yet to become the suggestions.
  CREATE TABLE handovers (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    after_id INTEGER NOT NULL
  ) STRICT;

  -- How many sentences stand in each way, so that no edit is followed by a count. '' stands for null.
  CREATE TABLE tallies (
    corpus_id INTEGER NOT NULL REFERENCES corpora ON DELETE CASCADE,
    status TEXT NOT NULL,
    role TEXT NOT NULL,
    flagged INTEGER NOT NULL,
    imported_tree TEXT NOT NULL,
    sentences INTEGER NOT NULL,
    words INTEGER NOT NULL,
    tagged_words INTEGER NOT NULL,
    PRIMARY KEY (${TALLIED})
  ) STRICT, WITHOUT ROWID;
  INSERT INTO tallies
    SELECT corpus_id, status, coalesce(role, ''), flagged, coalesce(imported_tree, ''), count(*), sum(words), sum(tagged_words)
    FROM sentences WHERE corpus_id IS NOT NULL GROUP BY ${TALLIED};
  CREATE TRIGGER tally_added AFTER INSERT ON sentences BEGIN ${tally('new', '+')} END;
  CREATE TRIGGER tally_removed AFTER DELETE ON sentences BEGIN ${tally('old', '-')} END;
  CREATE TRIGGER tally_changed AFTER UPDATE OF ${TALLIED}, words, tagged_words ON sentences
    BEGIN ${tally('old', '-')} ${tally('new', '+')} END;

  CREATE INDEX retired_sentences ON sentences (retired_from) WHERE retired_from IS NOT NULL;
`;
