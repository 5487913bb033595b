/** Relation labels: a classifier over each arc of a finished tree, which starts out trusting the label rules. */
import { BLANK, ROOT, type Tokens } from '../../corpus/corpus.ts';
import { mainRelation } from '../../evaluation/attachment.ts';
import {
  argmax,
  type ClassGradient,
  type Classifier,
  type ClassScorer,
  type Features,
} from '../../features/classifier.ts';
import { tableSize } from '../../features/hashing.ts';
import { IntList } from '../../features/int-list.ts';
import { KernelClassifier, scorerFor } from '../../features/kernel-classifier.ts';
import { Memo } from '../../features/memo.ts';
import type { Describer } from '../../features/word-attributes.ts';
import { ascendWith } from '../../optimize/adagrad.ts';
import type { Monitor } from '../../process/job.ts';
import { labelFeatures } from './label-features.ts';
import { labelByRule, ROOT_LABEL } from './label-rules.ts';
import { treeOf, type Tree } from './tree.ts';

export interface LabelExample {
  features: Features;
  ruled: number;
  label: number;
}

/** What the rule's label starts ahead by; one weight learns to change that. */
const RULE_BONUS = 2;
const RULE_SLOT = 0;

function scoreLabels(labeller: ClassScorer, features: Features, ruled: number): Float64Array {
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

interface LabelledArcs {
  /** A row for each arc: the rule's label and hers, as indices of `names`, then its features. */
  rows: IntList;
  starts: number[];
  names: string[];
  /** Her labels. */
  used: Set<string>;
  /** How many arcs are not of punctuation, and of those how many she labels as the rules do. */
  content: number;
  agreeing: number;
}

function collectArcs(trees: Iterable<Tokens>, describe: Describer, monitor: Monitor): LabelledArcs {
  const arcs: LabelledArcs = { rows: new IntList(), starts: [0], names: [], used: new Set(), agreeing: 0, content: 0 };
  const indices = new Memo((name: string) => arcs.names.push(name) - 1);
  for (const tokens of trees) {
    monitor.checkStop();
    const [tree, attributes] = [treeOf(tokens), tokens.map(describe)];
    for (const [word, { head, label }] of tokens.entries()) {
      if (head <= ROOT || label === BLANK || label === ROOT_LABEL) continue;
      const ruled = labelByRule(tree, word);
      arcs.rows.append([indices.get(ruled), indices.get(label)]);
      arcs.rows.append(labelFeatures(tree, attributes, word, ruled));
      arcs.starts.push(arcs.rows.length);
      arcs.used.add(label);
      if (ruled === 'punct') continue;
      arcs.content++;
      if (ruled === mainRelation(label)) arcs.agreeing++;
    }
  }
  return arcs;
}

export function trainLabeller(
  trees: Iterable<Tokens>,
  describe: Describer,
  start: Classifier | null,
  monitor: Monitor,
): Classifier | null {
  const { rows, starts, names, used, agreeing, content } = collectArcs(trees, describe, monitor);
  const count = starts.length - 1;
  if (count === 0) return start;
  // A rule's label that she has not used yet is on offer only if her scheme is the rules' own.
  const offered = agreeing > 0.4 * content && count < 500 ? RULE_LABELS : [];
  const classes = [...new Set([...(start?.classes ?? []), ...used, ...offered])];
  const labeller = new KernelClassifier({
    classes,
    weights: start?.weights ?? new Float32Array(tableSize(2 ** 17 + 50 * count)),
  });
  const [classOf, cells] = [names.map((name) => classes.indexOf(name)), rows.view()];
  const learn = (arc: number, gradient: ClassGradient): number => {
    monitor.checkStop();
    const at = starts[arc];
    const example = {
      ruled: classOf[cells[at]],
      label: classOf[cells[at + 1]],
      features: cells.subarray(at + 2, starts[arc + 1]),
    };
    return learnLabel(labeller, example, gradient, 0.002);
  };
  ascendWith(labeller.optimizer(0.15), [...Array(count).keys()], learn, { passes: count > 50_000 ? 3 : 6 });
  return labeller.copy();
}

const RULE_LABELS =
  'acl advcl advmod amod appos aux case cc ccomp conj cop det discourse flat mark nmod nsubj nummod obj obl punct xcomp'.split(
    ' ',
  );

/** A label for each word of a complete tree. Given labels stay. */
export function labelTree(labeller: Classifier | null, tree: Tree, describe: Describer): string[] {
  const { tokens } = tree;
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
