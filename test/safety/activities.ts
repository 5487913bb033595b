/** The work that kills interrupt. Each kind remembers what was acknowledged, and checks that it is still there. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import type { CoreApi } from '../../app/api/contract.ts';
import { BackupFolder } from '../../app/services/project/backup-folder.ts';
import { shownSuggestion } from '../../app/treebank/analysis.ts';
import { toyTreebank } from '../app/services/treebank.ts';
import { projectContents } from '../fixtures/contents.ts';
import { storedContents, unpackProject } from '../fixtures/stored.ts';

const EDITED_SENTENCES = 40;
const IMPORTED_SENTENCES = 1200;
const TRAINED_SENTENCES = 200;
const MIGRATED_SENTENCES = 20_000;

function importer(folder: string, sentences: number) {
  const file = { name: 'toy.conllu', path: join(folder, `${sentences}.conllu`) };
  writeFileSync(file.path, toyTreebank(sentences));
  return (api: CoreApi, corpus: string) =>
    api.importFiles({ files: [file], options: {}, corpus, language: 'en', trees: 'ignore', skipUnreadable: false });
}

/** Gives one sentence after another a lemma that no edit has used before. */
export async function editing(first: CoreApi, folder: string) {
  await importer(folder, EDITED_SENTENCES)(first, 'edited');
  const saved = Array.from({ length: EDITED_SENTENCES }, (): string[] => []);
  let sent: { index: number; value: string } | null = null;
  let count = 0;
  let acknowledged = 0;
  return {
    acknowledged: () => acknowledged,
    async step(api: CoreApi) {
      const index = count++ % EDITED_SENTENCES;
      const { id: sentenceId, revision, runId, analysis } = await api.openSentence({ sentenceId: index + 1 });
      sent = { index, value: `lemma${count}` };
      const edit = { kind: 'cell', word: 1, column: 'lemma', value: sent.value } as const;
      await api.editSentence({ sentenceId, revision, runId, shown: shownSuggestion(analysis), edit });
      saved[index].push(sent.value);
      sent = null;
      acknowledged++;
    },
    /** Like the other checks, it answers what became of the work that was under way. */
    async check(api: CoreApi) {
      let kept = false;
      for (const [index, values] of saved.entries()) {
        const steps = (await api.history({ sentenceId: index + 1 })).toSorted((one, other) => one.id - other.id);
        if (sent?.index === index && steps.length > values.length) kept = values.push(sent.value) > 0;
        assert.deepEqual(
          steps.map(({ edit }) => edit.value),
          values,
        );
        const { analysis } = await api.openSentence({ sentenceId: index + 1 });
        assert.equal(analysis.sentence.words[0].lemma, values.at(-1) ?? '_');
      }
      sent = null;
      return kept ? 'edit kept' : 'edit absent';
    },
  };
}

/** Every other import makes a corpus, and the next adds to it. */
export function importing(folder: string) {
  const add = importer(folder, IMPORTED_SENTENCES);
  const nameOf = (number: number) => `imported ${Math.floor(number / 2)}`;
  let acknowledged = 0;
  return {
    step: (api: CoreApi) => add(api, nameOf(acknowledged)).then(() => acknowledged++),
    async check(api: CoreApi) {
      const corpora = (await api.listCorpora({})).filter(({ name }) => !['edited', 'trained'].includes(name));
      let whole = 0;
      for (const { id: corpusId, sentences } of corpora) {
        const { total } = await api.listSentences({ corpusId, filter: { text: 'toy-' }, offset: 0, limit: 0 });
        assert.deepEqual([total, sentences % IMPORTED_SENTENCES], [sentences, 0]);
        whole += sentences / IMPORTED_SENTENCES;
        await api.deleteCorpus({ corpusId });
      }
      assert.ok(whole === acknowledged || whole === acknowledged + 1, `${whole} imports of ${acknowledged}`);
      const outcome = whole > acknowledged ? 'import whole' : 'import absent';
      acknowledged = 0;
      return outcome;
    },
  };
}

export async function training(first: CoreApi, folder: string) {
  const { corpusId } = await importer(folder, TRAINED_SENTENCES)(first, 'trained');
  const request = { corpusId, method: 'em', settings: { iterations: [3] }, seed: 0, startFrom: null };
  const acknowledged: number[] = [];
  return {
    async step(api: CoreApi) {
      const { id } = await api.startRun({ ...request, useTraining: true, useSelection: true });
      while ((await api.listJobs({})).length > 0) await setTimeout(5);
      assert.equal((await api.describeRun({ runId: id })).state, 'done');
      acknowledged.push(id);
    },
    async check(api: CoreApi) {
      const runs = await api.listRuns({ corpusId });
      for (const { state, hasModel } of runs) assert.equal(state, hasModel ? 'done' : 'failed');
      const done = runs.filter(({ hasModel }) => hasModel).map(({ id }) => id);
      assert.deepEqual(
        acknowledged.filter((id) => !done.includes(id)),
        [],
      );
      const { activeRunId } = (await api.listCorpora({})).find(({ id }) => id === corpusId);
      assert.equal(activeRunId, done[0]);
      const { rows } = await api.listSentences({ corpusId, filter: {}, offset: 0, limit: TRAINED_SENTENCES });
      assert.equal(rows.filter(({ confidence }) => confidence !== null).length, TRAINED_SENTENCES);
      for (const { id } of runs) if (id !== activeRunId) await api.deleteRun({ runId: id });
      const last = acknowledged.splice(0).at(-1);
      return runs[0].id === last ? 'between runs' : `run ${runs[0].state}`;
    },
  };
}

/** Opens the format-1 fixture, with so many more sentences that a kill can fall inside its migration. */
export function migrating(folder: string, projectFolder: string) {
  const path = unpackProject(1, folder);
  const backups = new BackupFolder(projectFolder, path);
  const old = new Database(path);
  old.exec(`
    INSERT INTO corpora (id, name, language, remark) VALUES (99, 'ballast', '', '');
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION SELECT n + 1 FROM numbers LIMIT ${MIGRATED_SENTENCES})
    INSERT INTO sentences (corpus_id, position, status, flagged, fully_pinned, words, tagged_words)
      SELECT 99, n, 'untouched', 0, 0, 1, 0 FROM numbers;
    INSERT INTO texts SELECT id, 's' || id, 'a', 'a' FROM sentences WHERE corpus_id = 99;
    INSERT INTO imported SELECT id, 'ignore', '1\ta${'\t_'.repeat(8)}\n\n' FROM sentences WHERE corpus_id = 99;`);
  old.close();
  return {
    path,
    step: (api: CoreApi) => api.openProject({ path }),
    /** From then on the project itself is being changed. */
    async backedUp() {
      for (let look = 0; backups.list().length === 0; look++) {
        assert.ok(look < 30_000, 'No backup was made.');
        await setTimeout(2);
      }
    },
    async check(api: CoreApi) {
      await api.openProject({ path });
      const corpora = await api.listCorpora({});
      assert.equal(corpora.find(({ name }) => name === 'ballast').sentences, MIGRATED_SENTENCES);
      const others = corpora.filter(({ name }) => name !== 'ballast');
      assert.partialDeepStrictEqual(await projectContents(api, others, folder), storedContents(1));
      assert.ok(backups.list().some(({ reason }) => reason === 'before-migrating'));
    },
  };
}
