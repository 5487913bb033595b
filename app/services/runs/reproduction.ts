/** The command that trains a run's model again, and the files that it reads. */
import { UNKNOWN } from '../../../engine/corpus/corpus.ts';
import type { Requests } from '../../api/requests.ts';
import type { Reproduction, RunDetail, RunFile } from '../../api/views.ts';
import { emptySentence, formatConllu } from '../../formats/conllu/block.ts';
import { writeAtomically } from '../../formats/write.ts';
import type { Connection } from '../../store/connection.ts';
import { readDictionaryOf } from '../../store/dictionaries.ts';
import { ProjectError } from '../../store/errors.ts';
import { readNegativesOf } from '../../store/judging.ts';
import { readModel } from '../../store/models.ts';
import { readRunInputs } from '../../store/run-inputs.ts';
import { readRecipe, readRun } from '../../store/runs.ts';
import { mapInSlices } from '../../store/slices.ts';
import { bareWord, type Word } from '../../treebank/sentence.ts';
import { quoteCommand, recipeOptions } from './command-lines.ts';
import { withBracketing } from './phrase-trees.ts';
import { toHeadId } from '../tokens.ts';
import { isProjectFile, type Project } from '../project/project.ts';
import { readInput, structureOfRun } from './snapshot.ts';

const OPTIONS: Record<RunFile, string> = {
  text: '--text',
  training: '--trees',
  selection: '--select',
  dictionary: '--dictionary',
  negatives: '--negatives',
  start: '--from-model',
  model: '-o',
};

/** Null for a run that has not ended well, or did not train here. */
export function describeReproduction(db: Connection, run: Omit<RunDetail, 'reproduction'>): Reproduction | null {
  if (run.imported || run.state !== 'done') return null;
  const { method, choices, seed } = readRecipe(db, run.id);
  const used = {
    text: run.textSentences > 0,
    training: run.trainingTrees > 0,
    selection: run.selectionTrees > 0,
    dictionary: run.dictionary !== null,
    negatives: run.negatives !== null,
    start: run.startsFromModel,
  };
  const files = (Object.keys(used) as (keyof typeof used)[])
    .filter((file) => used[file])
    .map((file) => ({ file, name: `run-${run.id}-${file}.${file === 'start' ? 'model' : 'conllu'}` }));
  const inputs = files.flatMap(({ file, name }) => [OPTIONS[file], name]);
  const words = [...recipeOptions(method, choices, seed), ...inputs, OPTIONS.model, `run-${run.id}.model`];
  return { command: quoteCommand(['espalier', 'train', ...words]), files };
}

export async function exportRunFile(project: Project, { runId, file, path }: Requests['exportRunFile']): Promise<null> {
  if (isProjectFile(project, path)) throw new ProjectError('That file is the project itself. Choose another name.');
  await writeAtomically(path, await readRunFile(project.db, runId, file));
  return null;
}

async function readRunFile(db: Connection, runId: number, file: RunFile): Promise<(string | Uint8Array)[]> {
  const { parentRunId } = readRun(db, runId);
  if (file === 'model') return [readModel(db, runId)];
  if (file === 'start') {
    if (parentRunId === null) throw new ProjectError(`The project holds no model that run ${runId} started from.`);
    return [readModel(db, parentRunId)];
  }
  if (file === 'dictionary')
    return mapInSlices(readDictionaryOf(db, runId) ?? [], ([form, upos, xpos]) =>
      formatWords([{ ...bareWord(form), upos, xpos }]),
    );
  if (file === 'negatives')
    return mapInSlices(readNegativesOf(db, runId) ?? [], (forms) => formatWords(forms.map(bareWord)));
  const structure = structureOfRun(db, runId);
  return mapInSlices(readRunInputs(db, runId)[file], (version) => {
    const { tokens, bracketing } = readInput(db, file, structure, version);
    const words = tokens.map(({ form, lemma, upos, xpos, feats, head, label }) => ({
      ...{ ...bareWord(form), lemma, upos, xpos, feats },
      ...{ head: head === UNKNOWN ? null : toHeadId(head), deprel: label },
    }));
    return bracketing ? formatConllu(withBracketing({ ...emptySentence(), words }, bracketing)) : formatWords(words);
  });
}

function formatWords(words: Word[]): string {
  return formatConllu({ ...emptySentence(), words });
}
