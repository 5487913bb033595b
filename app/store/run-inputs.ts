import type { Connection } from './connection.ts';
import type { SentenceVersion } from './suggestions.ts';

export const INPUT_USES = ['text', 'training', 'selection', 'oracle'] as const;
export type InputUse = (typeof INPUT_USES)[number];

/** Each revision is that of the analysis then in force, which stays readable; 0 is the sentence as imported. */
export type RunInputs = Record<InputUse | 'excluded', SentenceVersion[]>;

type Stretch = [firstId: number, lastId: number, revision: number];

/** Run-length encoded, so that a corpus of unedited sentences takes three numbers. */
function encode(versions: SentenceVersion[]): string {
  const stretches: Stretch[] = [];
  for (const { id, revision } of versions) {
    const last = stretches.at(-1);
    if (last && last[1] === id - 1 && last[2] === revision) last[1] = id;
    else stretches.push([id, id, revision]);
  }
  return JSON.stringify(stretches);
}

/** Records exactly which sentences, at which revisions, a run was given, and the corpus's clock at the time. */
export function writeRunInputs(db: Connection, runId: number, clock: number, inputs: RunInputs): void {
  for (const [use, versions] of Object.entries(inputs))
    db.run('INSERT INTO run_inputs (run_id, use, ranges) VALUES (?, ?, ?)', runId, use, encode(versions));
  const sql = `UPDATE runs SET clock = ?, text_sentences = ?, training_trees = ?, selection_trees = ?, oracle_trees = ?,
    excluded_sentences = ? WHERE id = ?`;
  db.run(sql, clock, ...INPUT_USES.map((use) => inputs[use].length), inputs.excluded.length, runId);
}

export function readRunInputs(db: Connection, runId: number): RunInputs {
  const inputs: RunInputs = { text: [], training: [], selection: [], oracle: [], excluded: [] };
  const sql = 'SELECT use, ranges FROM run_inputs WHERE run_id = ?';
  for (const { use, ranges } of db.all<{ use: keyof RunInputs; ranges: string }>(sql, runId))
    for (const [first, last, revision] of JSON.parse(ranges) as Stretch[])
      for (let id = first; id <= last; id++) inputs[use].push({ id, revision });
  return inputs;
}

/** For each split or merge in its turn, the sentences that it took out and put in. */
export function readReplacements(db: Connection): number[][] {
  const sql = 'SELECT json_group_array(sentence_id) FROM replacements GROUP BY step_id ORDER BY step_id';
  return db.column<string>(sql).map((ids) => JSON.parse(ids));
}

export function writeFingerprint(db: Connection, runId: number, fingerprint: string): void {
  db.run('UPDATE runs SET fingerprint = ? WHERE id = ?', fingerprint, runId);
}

export function readFingerprint(db: Connection, runId: number): string | null {
  return db.column<string | null>('SELECT fingerprint FROM runs WHERE id = ?', runId)[0];
}

/** Whether the corpus's training trees are still those that the run learned from. */
export function knowsEveryTree(db: Connection, runId: number, corpusId: number): boolean {
  const trees = db.all<SentenceVersion>(
    `SELECT id, coalesce(working_revision, 0) AS revision FROM sentences
     WHERE corpus_id = ? AND role = 'training' AND status <> 'broken'
       AND id NOT IN (SELECT sentence_id FROM exclusions) ORDER BY position`,
    corpusId,
  );
  const [used] = db.column<string>("SELECT ranges FROM run_inputs WHERE run_id = ? AND use = 'training'", runId);
  return used === encode(trees);
}
