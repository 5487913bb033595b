/** The corpus as one run's model analyses it under her pins, with each word's category in that model. */
import { BLANK, CorpusBuilder, packCorpus, type Corpus, type Token } from '../../../engine/corpus/corpus.ts';
import { categoryIndexer } from '../../../engine/dependency/grammar/categories.ts';
import { grammarIn } from '../../../engine/dependency/head-model.ts';
import type { ModelDescription } from '../../../engine/model/description.ts';
import { decodeModel } from '../../../engine/model/file.ts';
import { selectSentences } from '../../store/listing.ts';
import { readRun } from '../../store/runs.ts';
import { readSentence, type StoredSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import { readPrediction } from '../../store/suggestions.ts';
import { applySuggestion } from '../../treebank/analysis.ts';
import { ENGINE_BATCH } from '../runs/annotating.ts';
import type { Project } from '../project/project.ts';
import { annotatedTokens, pinnedTokens, toTokens } from '../tokens.ts';

/** Sentences that have no stored analysis by this model are parsed now, up to about so many. */
const MOST_PARSED = 2000;

export interface RunTrees {
  description: ModelDescription;
  ids: number[];
  /** `upos` is as the editor has it, and `xpos` holds the category. */
  trees: Corpus;
}

export async function gatherRunTrees(project: Project, runId: number): Promise<RunTrees> {
  const { db, engine } = project;
  const description = await engine.describe(project.model(runId));
  const { fills } = description;
  const categoryOf = categoryReader(project, runId, description);
  const ids: number[] = [];
  const trees = new CorpusBuilder();
  const recall = (stored: StoredSentence): Token[] | null => {
    if (fills || stored.structure === 'phrases') return null;
    if (stored.fullyPinned) return pinnedTokens(stored.analysis);
    const own = stored.suggestion?.runId === runId ? stored.suggestion : readPrediction(db, runId, stored);
    return own && 'heads' in own ? toTokens(applySuggestion(stored.analysis, own).sentence.words) : null;
  };
  let parsed = 0;
  for await (const slice of batchesOf(await selectSentences(db, readRun(db, runId).corpusId, {}), ENGINE_BATCH)) {
    const batch = (await mapInSlices(slice, (id) => readSentence(db, id))).filter(({ status }) => status !== 'broken');
    const found = await mapInSlices(batch, recall);
    const missing = parsed < MOST_PARSED ? [...found.keys()].filter((index) => !found[index]) : [];
    const inputs = missing.map((index) =>
      pinnedTokens(batch[index].analysis).map((token) => (fills ? { ...token, [fills]: BLANK } : token)),
    );
    const annotations = missing.length > 0 ? await engine.annotate(project.model(runId), packCorpus(inputs)) : [];
    for (const [at, annotation] of annotations.entries()) {
      found[missing[at]] = annotatedTokens(inputs[at], annotation).map((token, word) => ({
        ...token,
        xpos: annotation.xpos?.[word] ?? token.xpos,
      }));
    }
    parsed += missing.length;
    await mapInSlices(found, (tokens, index) => {
      if (!tokens) return;
      ids.push(batch[index].id);
      trees.add(tokens.map((token) => ({ ...token, xpos: categoryOf(token) })));
    });
  }
  return { description, ids, trees: trees.build() };
}

function categoryReader(
  { model }: Project,
  runId: number,
  { fills, grammar }: ModelDescription,
): (word: Token) => string {
  const column = fills ?? grammar?.column ?? 'upos';
  if (column !== 'induced') return (word) => word[column];
  const categories = grammarIn(decodeModel(model(runId).read()).heads)?.categories;
  const indexOf = categories && categoryIndexer(categories);
  return (word) => (indexOf && categories.names[indexOf(word)]) ?? BLANK;
}
