import { BLANK, sentenceAt, sentenceCount, type Corpus, type Tokens } from '../../../engine/corpus/corpus.ts';
import { judgeWords } from '../../../engine/evaluation/attachment.ts';
import { Evaluation, findInSentence, type Finding } from '../../../engine/evaluation/evaluation.ts';
import { SHUFFLES } from '../../../engine/evaluation/significance.ts';
import { TagScorer } from '../../../engine/evaluation/tagging.ts';
import { SHOWN_FOR } from '../../api/measures.ts';
import type { Requests } from '../../api/requests.ts';
import type { Examples, ExampleTree, Focus, ScoreReport, Subject } from '../../api/views.ts';
import { mapInSlices } from '../../store/slices.ts';
import { exampleTree, pageOfExamples } from './examples.ts';
import { testGaps } from './gaps.ts';
import { LastAnswer } from './last-answer.ts';
import type { Project } from '../project/project.ts';
import { listPhraseFindings, scorePhrases } from './phrase-scores.ts';
import { gatherAnalyses, type Analyses } from './run-analyses.ts';

/** As `espalier evaluate` has by default, so that both give the same p-values. */
const SEED = 0;

const analyses = new LastAnswer(gatherAnalyses);

async function scoreArcs({ ids, gold, sides }: Analyses): Promise<Evaluation[]> {
  const evaluations = sides.map(() => new Evaluation(SHOWN_FOR.dependencies.breakdowns));
  await mapInSlices(ids, (_, index) => {
    const expected = sentenceAt(gold, index);
    for (const [side, { corpus, tagsGiven }] of sides.entries()) {
      const found = sentenceAt(corpus, index);
      evaluations[side].add(expected, tagsGiven ? found.map((token) => ({ ...token, upos: BLANK })) : found);
    }
  });
  return evaluations;
}

export async function scoreRuns(project: Project, subject: Subject): Promise<ScoreReport> {
  const gathered = await analyses.fresh(project, subject);
  const { structure, sides, leftOut } = gathered;
  const evaluations = await (structure === 'phrases' ? scorePhrases : scoreArcs)(gathered);
  const [one, other] = evaluations;
  return {
    sides: evaluations.map((evaluation, side) => ({
      scores: evaluation.scores(),
      breakdowns: evaluation.breakdowns(),
      exposure: sides[side].exposure,
    })),
    significance: other ? { shuffles: SHUFFLES, p: await testGaps(one, other, SEED) } : null,
    leftOut,
  };
}

export async function listFindings(project: Project, request: Requests['listFindings']): Promise<Examples> {
  const { subject, focus, show } = request;
  const gathered = await analyses.recall(project, subject);
  if (gathered.structure === 'phrases') return listPhraseFindings(project.db, gathered, request);
  const { ids, gold, sides } = gathered;
  const readers = await Promise.all(sides.map(({ corpus }) => readerFor(focus, gold, corpus)));
  const side = Math.min(request.side, sides.length - 1);
  const find = (index: number): Finding[] => {
    const expected = sentenceAt(gold, index);
    const findingsOf = (which: number): Finding[] => findInSentence(focus, expected, readers[which](index));
    const own = findingsOf(side);
    if (show !== 'differences') return own.filter(({ right }) => show === 'all' || !right);
    const others = findingsOf(sides.length - 1 - side);
    return own.filter(({ position, right }) => others.find((one) => one.position === position)?.right !== right);
  };
  const matches = (await mapInSlices(ids, (_, index) => (find(index).length > 0 ? [index] : []))).flat();
  return pageOfExamples(project.db, ids, matches, request, (index) => {
    const words = find(index).flatMap(({ position }) => position ?? []);
    const expected = sentenceAt(gold, index);
    const found = readers.map((read) => read(index));
    return [expected, ...found].map((tokens) => drawAgainst(expected, tokens, words, focus));
  });
}

/** Reads a side's sentences by index: for a many-to-one score, with the gold tags that its own stand for. */
async function readerFor(focus: Focus, gold: Corpus, corpus: Corpus): Promise<(index: number) => Tokens> {
  const read = (index: number): Tokens => sentenceAt(corpus, index);
  if (!('measure' in focus && focus.manyToOne)) return read;
  const scorer = new TagScorer(focus.measure === 'xpos' ? 'xpos' : 'upos');
  await mapInSlices([...Array(sentenceCount(gold)).keys()], (index) =>
    scorer.add(sentenceAt(gold, index), read(index)),
  );
  return (index) => scorer.translate(read(index));
}

/** Marks the arcs that differ from the gold ones: by their heads, and by their labels where those count. */
function drawAgainst(gold: Tokens, tokens: Tokens, words: number[], focus: Focus): ExampleTree {
  const kind = 'measure' in focus ? focus.measure : focus.breakdown;
  if (kind === 'xpos')
    return exampleTree(
      tokens.map((token) => ({ ...token, upos: token.xpos })),
      words,
      [],
    );
  const wrong = judgeWords(gold, tokens).filter(({ uas, las }) => !(kind === 'las' || kind === 'relation' ? las : uas));
  return exampleTree(tokens, words, kind === 'upos' ? [] : wrong.map(({ position }) => position));
}
