/** Model selection (Smith 2006, §3.3.2): by accuracy on selection trees, or by the objective on held-out text. */
import { unpackAnnotations } from '../corpus/annotation.ts';
import {
  BLANK,
  bracketingAt,
  hasBracketings,
  packCorpus,
  sentenceCount,
  sentencesOf,
  withoutTree,
  type Corpus,
  type Tokens,
} from '../corpus/corpus.ts';
import { skeletonOf } from '../corpus/punctuation.ts';
import { filterCorpus } from '../corpus/sampling.ts';
import { contrastiveObjectiveOf } from '../dependency/contrastive/estimation.ts';
import { NO_BIAS } from '../dependency/grammar/bias.ts';
import { hasUpTo, LONGEST_CHART, skeletonsUpTo } from '../dependency/grammar/data.ts';
import { expectRules } from '../dependency/grammar/expectation.ts';
import { encoderFor, joinSentences } from '../dependency/grammar/tag-corpus.ts';
import { AttachmentScorer } from '../evaluation/attachment.ts';
import { BracketScorer } from '../evaluation/evalb.ts';
import { NEIGHBORHOODS } from '../lattice/neighborhoods.ts';
import { annotateAll, bracketAll } from '../model/annotate.ts';
import { encodeModel } from '../model/file.ts';
import type { AnyModel, Model } from '../model/model.ts';
import { TrainingError } from '../process/errors.ts';
import type { Job } from '../process/job.ts';
import { hmmObjective } from '../tagging/hmm/hmm.ts';
import { scoreInducedTags } from '../tagging/induced.ts';
import { Lexicon } from '../tagging/lexicon.ts';
import { completeTags } from '../tagging/tagger.ts';
import type { Judgement } from './method.ts';

export interface JudgingData {
  selection: Corpus;
  /** The whole text, with the sentences that were held out. */
  text: Corpus;
}

const isHeldOut = (index: number): boolean => index % 10 === 9;

export function withoutHeldOut(text: Corpus): Corpus {
  return filterCorpus(text, (index) => !isHeldOut(index));
}

export async function judge(model: AnyModel, { selection, text }: JudgingData, job: Job): Promise<Judgement> {
  if (model.kind === 'judge') return model.judgement;
  if (sentenceCount(selection)) return { measure: 'selection', score: await scoreOnTrees(model, selection, job) };
  if (model.kind || model.origin.holdOut === null) return { measure: 'none', score: null };
  const heldOut = Array.from(sentencesOf(filterCorpus(text, isHeldOut)), withoutTree);
  return { measure: 'held-out', score: await scoreOnText(model, heldOut, model.origin.holdOut, job) };
}

/** In percent: bracket F1 on phrase trees, a tagger's accuracy, Model U's undirected accuracy, and UAS for all others. */
export async function scoreOnTrees(model: AnyModel, corpus: Corpus, job: Job): Promise<number> {
  if (model.kind || (!model.induced && hasBracketings(corpus))) return scoreOnPhrases(model, corpus, job);
  const trees = [...sentencesOf(corpus)];
  if (model.induced) return scoreInducedTags(model.induced, trees);
  // Each stage of a sweep is sent to the pool, so it goes without the tables that cannot change a head.
  const needsTags = trees.some((tree) => tree.some(({ upos }) => upos === BLANK));
  const lean = { ...model, labeller: null, tagger: needsTags ? model.tagger : null };
  const shards = await annotateAll(
    { key: crypto.randomUUID(), bytes: encodeModel(lean) },
    packCorpus(trees.map(withoutTree)),
    job,
  );
  const annotations = shards.flatMap(unpackAnnotations);
  const scorer = new AttachmentScorer();
  for (const [index, gold] of trees.entries()) {
    scorer.add(
      gold,
      gold.map((token, word) => ({ ...token, label: BLANK, head: annotations[index].heads[word] })),
    );
  }
  const { uas, undirected } = scorer.scores();
  return model.heads.kind === 'grammar' && model.heads.form === 'undirected' ? undirected : uas;
}

/** From bare words, as `parse` would. */
async function scoreOnPhrases(model: AnyModel, corpus: Corpus, job: Job): Promise<number> {
  const trees = [...sentencesOf(corpus)].flatMap((words, index) => {
    const bracketing = bracketingAt(corpus, index);
    return bracketing?.whole ? { words, brackets: bracketing.brackets } : [];
  });
  if (trees.length === 0)
    throw new TrainingError('Choosing among phrase grammars needs whole phrase trees as selection data.');
  const bare = packCorpus(trees.map(({ words }) => withoutTree(words).map((word) => ({ ...word, xpos: BLANK }))));
  const parses = await bracketAll({ key: crypto.randomUUID(), bytes: encodeModel(model) }, bare, job);
  const scorer = new BracketScorer();
  for (const [index, { words, brackets }] of trees.entries()) {
    // With the right tags on both sides, no sentence is left out for a word mistaken for punctuation.
    const tags = words.map(({ xpos }) => xpos);
    scorer.add({ tags, brackets }, { tags, brackets: parses[index].brackets });
  }
  return scorer.scores().f1;
}

/** The method's own objective for each word, without any bias or prior, which would keep models from comparing. */
async function scoreOnText(model: Model, text: Tokens[], maxLength: number, job: Job): Promise<number> {
  const { heads, induced } = model;
  const neighborhood = NEIGHBORHOODS.find((name) => name === model.origin.settings.neighborhood) ?? null;
  const short = text.filter((sentence) => hasUpTo(maxLength, skeletonOf(sentence)));
  if (short.length === 0 || induced?.kind === 'classes' || heads.kind !== 'grammar') {
    throw new TrainingError(
      `Choosing among several settings of ${model.method} needs selection trees here: held-out text cannot decide.`,
    );
  }
  if (induced) return (await hmmObjective(induced, short, neighborhood, job)) / short.flat().length;
  const lexicon = new Lexicon(model.lexicon);
  const skeletons = skeletonsUpTo(
    LONGEST_CHART,
    short.map((sentence) => completeTags(model.tagger, sentence, lexicon).tokens),
  );
  const corpus = joinSentences(Iterator.from(skeletons).map(encoderFor(heads)));
  const objective =
    neighborhood && heads.form !== 'stochastic'
      ? await contrastiveObjectiveOf(heads, corpus, neighborhood, job)
      : (await expectRules({ grammar: heads.grammar, bias: NO_BIAS }, corpus, job)).logTotal;
  return objective / corpus.tags.length;
}
