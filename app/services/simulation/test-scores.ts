import { packCorpus, withoutTree, type Token } from '../../../engine/corpus/corpus.ts';
import { AttachmentScorer } from '../../../engine/evaluation/attachment.ts';
import { BracketScorer } from '../../../engine/evaluation/evalb.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import { batchesOf } from '../../store/slices.ts';
import type { Structure } from '../../treebank/analysis.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { ENGINE_BATCH } from '../runs/annotating.ts';
import { taggedTreeOf } from '../runs/phrase-trees.ts';
import { annotatedTokens, toTokens } from '../tokens.ts';

/** In percent. Those of the other kind of tree are null. */
export type TestScores = Record<'uas' | 'las' | 'f1' | 'tags', number | null>;

export const UNTESTED: TestScores = { uas: null, las: null, f1: null, tags: null };

export interface Test {
  trees: Sentence[];
  structure: Structure;
  raw: boolean;
}

export async function scoreOnTest(
  engine: Engine,
  model: ModelSource,
  { trees, structure, raw }: Test,
  signal: AbortSignal,
): Promise<TestScores> {
  const [arcs, brackets] = [new AttachmentScorer(), new BracketScorer()];
  const given = (sentence: Sentence): Token[] => withoutTree(toTokens((raw ? withoutTags(sentence) : sentence).words));
  for await (const batch of batchesOf(trees, ENGINE_BATCH)) {
    signal.throwIfAborted();
    const corpus = packCorpus(batch.map(given));
    if (structure === 'phrases') {
      for (const [index, annotation] of (await engine.bracketAll(model, corpus)).entries()) {
        const gold = taggedTreeOf(batch[index]);
        if (gold) brackets.add(gold, annotation);
      }
    } else {
      for (const [index, annotation] of (await engine.annotate(model, corpus)).entries()) {
        const tokens = toTokens(batch[index].words);
        arcs.add(tokens, annotatedTokens(tokens, annotation));
      }
    }
  }
  const [{ uas, las, tags }, phrases] = [arcs.scores(), brackets.scores()];
  return { ...UNTESTED, ...(structure === 'phrases' ? { f1: phrases.f1, tags: phrases.tags } : { uas, las, tags }) };
}

export function withoutTags(sentence: Sentence): Sentence {
  const words = sentence.words.map((word) => ({ ...word, lemma: BLANK, upos: BLANK, xpos: BLANK, feats: BLANK }));
  return { ...sentence, words };
}
