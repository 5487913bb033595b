/** What is scored: the working analysis, or a run's, as one kind of tree. */
import type { Bracketing } from '../../../engine/corpus/brackets.ts';
import { BLANK, packCorpus, type Token, type Tokens } from '../../../engine/corpus/corpus.ts';
import type { ModelDescription } from '../../../engine/model/description.ts';
import { shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import { readPrediction } from '../../store/suggestions.ts';
import { applySuggestion } from '../../treebank/analysis.ts';
import { bracketingOf } from '../../treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import type { PhraseSuggestion } from '../../treebank/phrases/suggesting.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import type { Project } from '../project/project.ts';
import { annotatedTokens, toTokens } from '../tokens.ts';

/** A phrase tree has a bracketing, and its tags in `xpos`. */
export interface Tree {
  tokens: Tokens;
  bracketing: Bracketing | null;
}

export interface Item {
  stored: StoredSentence;
  /** The sentence as it was imported, without a tree: a model must not see the tags that she has corrected. */
  input: Token[];
}

export type Analyst = (items: Item[]) => Promise<Tree[]>;

export function phraseTreeOf(sentence: Sentence): Tree {
  const tokens = toTokens(sentence.words.map((word) => ({ ...word, xpos: partOfSpeech(word) })));
  return { tokens, bracketing: bracketingOf(sentence) };
}

export function analyseAsShown(items: Item[]): Promise<Tree[]> {
  return mapInSlices(items, ({ stored }) => {
    const { sentence } = shownAnalysis(stored);
    return stored.structure === 'phrases' ? phraseTreeOf(sentence) : arcsOf(sentence);
  });
}

export function arcAnalyst({ db, engine, model }: Project, runId: number, fills: ModelDescription['fills']): Analyst {
  /** A prediction serves if it was made of the sentence as imported, with no pin. */
  const recall = ({ stored }: Item): Tree | null => {
    if (fills || stored.workingRevision !== null || stored.analysis.pins.some(({ head, label }) => head || label))
      return null;
    const prediction = readPrediction(db, runId, stored);
    return prediction && 'heads' in prediction ? arcsOf(applySuggestion(stored.analysis, prediction).sentence) : null;
  };
  return recalling(recall, async (items) => {
    const inputs = items.map(({ input }) => (fills ? input.map((token) => ({ ...token, [fills]: BLANK })) : input));
    return (await engine.annotate(model(runId), packCorpus(inputs))).map((annotation, index) => ({
      tokens: annotatedTokens(inputs[index], annotation).map((token, at) => ({
        ...token,
        xpos: annotation.xpos?.[at] ?? BLANK,
      })),
      bracketing: null,
    }));
  });
}

export function phraseAnalyst({ db, engine, model }: Project, runId: number): Analyst {
  const treeOf = ({ input }: Item, { tags, brackets }: PhraseSuggestion): Tree => ({
    tokens: input.map((token, at) => ({ ...token, xpos: tags[at] })),
    bracketing: { brackets, whole: true, dissolved: [] },
  });
  const recall = (item: Item): Tree | null => {
    const { stored } = item;
    const prediction = stored.workingRevision === null && stored.role === null && readPrediction(db, runId, stored);
    return prediction && 'brackets' in prediction ? treeOf(item, prediction) : null;
  };
  return recalling(recall, async (items) => {
    const annotations = await engine.bracketAll(model(runId), packCorpus(items.map(({ input }) => input)));
    return items.map((item, index) => treeOf(item, annotations[index]));
  });
}

/** Parses only what the project has not stored. */
function recalling(recall: (item: Item) => Tree | null, parse: Analyst): Analyst {
  return async (items) => {
    const recalled = await mapInSlices(items, recall);
    const missing = items.filter((_, index) => !recalled[index]);
    const parsed = missing.length > 0 ? await parse(missing) : [];
    return recalled.map((tree) => tree ?? parsed.splice(0, 1)[0]);
  };
}

/** Only a tagger's XPOS is its own work. */
function arcsOf({ words }: Sentence): Tree {
  return { tokens: toTokens(words).map((token) => ({ ...token, xpos: BLANK })), bracketing: null };
}
