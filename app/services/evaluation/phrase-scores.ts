/** The figures of phrase trees in a project, and the sentences behind them. */
import { bracketingAt, sentenceAt, type Corpus } from '../../../engine/corpus/corpus.ts';
import { scoredLabel, type TaggedTree } from '../../../engine/evaluation/evalb.ts';
import { findInPhrases, PhraseEvaluation, type PhraseFinding } from '../../../engine/evaluation/phrase-evaluation.ts';
import { SHOWN_FOR } from '../../api/measures.ts';
import type { Requests } from '../../api/requests.ts';
import type { Examples, ExampleTree } from '../../api/views.ts';
import type { Connection } from '../../store/connection.ts';
import { mapInSlices } from '../../store/slices.ts';
import { drawableTree } from '../runs/phrase-trees.ts';
import { pageOfExamples } from './examples.ts';
import type { Analyses } from './run-analyses.ts';

export function scorePhrases({ ids, gold, sides }: Analyses): Promise<PhraseEvaluation[]> {
  return Array.fromAsync(sides, async ({ corpus, tagsGiven }) => {
    const evaluation = new PhraseEvaluation(SHOWN_FOR.phrases.breakdowns, { scoresTags: !tagsGiven });
    await mapInSlices(ids, (_, index) => evaluation.add(treeAt(gold, index), treeAt(corpus, index)));
    return evaluation;
  });
}

/** The gold tree has the chosen side's misses marked, and each side's tree its own. */
export async function listPhraseFindings(
  db: Connection,
  { ids, gold, sides }: Analyses,
  request: Requests['listFindings'],
): Promise<Examples> {
  const { focus, show } = request;
  const side = Math.min(request.side, sides.length - 1);
  const find = (which: number, index: number): PhraseFinding[] => {
    const findingsOf = (one: number): PhraseFinding[] =>
      findInPhrases(focus, treeAt(gold, index), treeAt(sides[one].corpus, index));
    const own = findingsOf(which);
    if (show !== 'differences') return own.filter(({ right }) => show === 'all' || !right);
    const keyOf = ({ subject }: PhraseFinding): string => JSON.stringify(subject);
    const others = new Map(findingsOf(sides.length - 1 - which).map((one) => [keyOf(one), one.right]));
    return own.filter((one) => others.get(keyOf(one)) !== one.right);
  };
  const listed = show === 'differences' ? [...sides.keys()] : [side];
  const matches = await mapInSlices(ids, (_, index) =>
    listed.some((which) => find(which, index).length > 0) ? [index] : [],
  );
  return pageOfExamples(db, ids, matches.flat(), request, (index) => [
    draw(treeAt(gold, index), find(side, index), 'gold'),
    ...sides.map(({ corpus }, which) =>
      draw(
        treeAt(corpus, index),
        find(which, index).filter(({ right }) => !right),
        'system',
      ),
    ),
  ]);
}

/** With its labels as they are scored. */
function draw(tree: Required<TaggedTree>, findings: PhraseFinding[], of: 'gold' | 'system'): ExampleTree {
  const brackets = tree.brackets.map((bracket) => ({ ...bracket, label: scoredLabel(bracket.label) }));
  return {
    sentence: drawableTree({ ...tree, brackets }),
    markedSpans: findings.flatMap(({ subject }) => ('bracket' in subject && subject.of === of ? subject.bracket : [])),
    markedWords: findings.flatMap(({ subject }) => (subject.of === 'word' ? subject.position + 1 : [])),
  };
}

function treeAt(corpus: Corpus, index: number): Required<TaggedTree> {
  const tokens = sentenceAt(corpus, index);
  const brackets = bracketingAt(corpus, index)?.brackets ?? [];
  return { forms: tokens.map(({ form }) => form), tags: tokens.map(({ xpos }) => xpos), brackets };
}
