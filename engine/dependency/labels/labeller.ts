/** Relation labels: a classifier over each arc of a finished tree, which starts out trusting the label rules. */
import { BLANK, ROOT, type Tokens } from '../../corpus/corpus.ts';
import { mainRelation } from '../../evaluation/attachment.ts';
import { argmax, type ClassGradient, type Classifier, type ClassScorer } from '../../features/classifier.ts';
import { tableSize } from '../../features/hashing.ts';
import { KernelClassifier, scorerFor } from '../../features/kernel-classifier.ts';
import type { Describer } from '../../features/word-attributes.ts';
import { ascendWith } from '../../optimize/adagrad.ts';
import type { Monitor } from '../../process/job.ts';
import { labelFeatures } from './label-features.ts';
import { labelByRule, ROOT_LABEL } from './label-rules.ts';
import { treeOf } from './tree.ts';

export interface LabelExample {
  features: number[];
  ruled: number;
  label: number;
}

/** What the rule's label starts ahead by; one weight learns to change that. */
const RULE_BONUS = 2;
const RULE_SLOT = 0;

function scoreLabels(labeller: ClassScorer, features: number[], ruled: number): Float64Array {
  const scores = labeller.score(features);
  if (ruled >= 0) scores[ruled] += RULE_BONUS + labeller.weights[RULE_SLOT];
  return scores;
}

export function learnLabel(
  labeller: ClassScorer,
  { features, ruled, label }: LabelExample,
  gradient: ClassGradient,
  negligible: number,
): number {
  const differences = labeller.softmax(scoreLabels(labeller, features, ruled));
  const logProbability = Math.log(differences[label]);
  for (let index = 0; index < differences.length; index++)
    differences[index] = Number(index === label) - differences[index];
  gradient.addClasses(features, differences, negligible);
  if (ruled >= 0) gradient.add(RULE_SLOT, differences[ruled]);
  return logProbability;
}

export function trainLabeller(
  trees: Tokens[],
  describe: Describer,
  start: Classifier | null,
  monitor: Monitor,
): Classifier | null {
  const arcs = trees.flatMap((tokens) => {
    const [tree, attributes] = [treeOf(tokens), tokens.map(describe)];
    return tokens.flatMap(({ head, label }, word) => {
      if (head <= ROOT || label === BLANK || label === ROOT_LABEL) return [];
      const ruled = labelByRule(tree, word);
      return { features: labelFeatures(tree, attributes, word, ruled), ruled, label };
    });
  });
  if (arcs.length === 0) return start;
  // A rule's label that she has not used yet is on offer only if her scheme is the rules' own.
  const contentArcs = arcs.filter(({ ruled }) => ruled !== 'punct');
  const followsRules =
    contentArcs.filter(({ ruled, label }) => ruled === mainRelation(label)).length > 0.4 * contentArcs.length;
  const classes = [
    ...new Set([
      ...(start?.classes ?? []),
      ...arcs.map(({ label }) => label),
      ...(followsRules && arcs.length < 500 ? RULE_LABELS : []),
    ]),
  ];
  const labeller = new KernelClassifier({
    classes,
    weights: start?.weights ?? new Float32Array(tableSize(2 ** 17 + 50 * arcs.length)),
  });
  const examples = arcs.map(({ features, ruled, label }) => ({
    features,
    ruled: classes.indexOf(ruled),
    label: classes.indexOf(label),
  }));
  const schedule = { passes: arcs.length > 50_000 ? 3 : 6 };
  ascendWith(
    labeller.optimizer(0.15),
    examples,
    (example, gradient) => {
      monitor.checkStop();
      return learnLabel(labeller, example, gradient, 0.002);
    },
    schedule,
  );
  return labeller.copy();
}

const RULE_LABELS =
  'acl advcl advmod amod appos aux case cc ccomp conj cop det discourse flat mark nmod nsubj nummod obj obl punct xcomp'.split(
    ' ',
  );

/** A label for each word of a complete tree. Given labels stay. */
export function labelTree(labeller: Classifier | null, tokens: Tokens, describe: Describer): string[] {
  const tree = treeOf(tokens);
  const scorer = labeller && scorerFor(labeller);
  const attributes = scorer ? tokens.map(describe) : [];
  return tokens.map(({ head, label }, word) => {
    if (label !== BLANK) return label;
    const ruled = labelByRule(tree, word);
    if (!scorer || head === ROOT) return ruled;
    const ruledClass = scorer.classes.indexOf(ruled);
    if (ruled === 'punct' && ruledClass < 0) return ruled;
    return scorer.classes[argmax(scoreLabels(scorer, labelFeatures(tree, attributes, word, ruled), ruledClass))];
  });
}
