/** Puts function tags back on a parse: a classifier for each category, from the top of the tree down. */
import { z } from 'zod';
import { categoryOf, type Bracket } from '../corpus/brackets.ts';
import { addClassGradient, argmax, scoreClasses, softmax } from '../features/classifier.ts';
import { hashText, mix, tableSize } from '../features/hashing.ts';
import { weightTable } from '../model/arrays.ts';
import { ascend } from '../optimize/adagrad.ts';
import type { Task } from '../process/job.ts';
import type { Example } from './grammar/examples.ts';

export const functionsSchema = z.object({
  /** For each category that ever has function tags, its labels, commonest first. */
  labels: z.array(z.array(z.string().regex(/^[^\t\r\n]+$/)).min(1)),
  weights: weightTable,
});
export type Functions = z.infer<typeof functionsSchema>;

const MOST_LABELS = 32;
/** More trees than these add time and little else. */
const MOST_TREES = 8000;

interface Surroundings {
  parent: Bracket | null;
  /** The phrases and tags beside it, and under it. A tag's label starts with a space. */
  siblings: Bracket[];
  children: Bracket[];
}

export const functionsTask: Task<Example[], Functions> = {
  name: 'function tags',
  run(allTrees, monitor) {
    const trees = allTrees.filter((_, index) => index % Math.ceil(allTrees.length / MOST_TREES) === 0);
    const labels = listLabels(trees);
    const byCategory = new Map(labels.map((classes) => [categoryOf(classes[0]), classes]));
    const examples = trees.flatMap((tree) =>
      surroundingsOf(tree).flatMap((around, place) => {
        const bracket = tree.brackets[place];
        const classes = byCategory.get(categoryOf(bracket.label)) ?? [];
        const right = classes.indexOf(bracket.label);
        return right < 0 || classes.length < 2 ? [] : { classes, right, features: featuresOf(tree, bracket, around) };
      }),
    );
    const weights = new Float32Array(Math.min(2 ** 19, tableSize(16 * examples.length)));
    ascend(
      weights,
      examples,
      ({ classes, right, features }, gradient) => {
        const differences = softmax(scoreClasses({ classes, weights }, features)).map(
          (chance, at) => Number(at === right) - chance,
        );
        addClassGradient({ classes, weights }, features, differences, gradient, 0.01);
        return Math.log(1 - differences[right]);
      },
      { rate: 0.3, passes: 3 },
      () => monitor.checkStop(),
    );
    return { labels, weights };
  },
};

function listLabels(trees: Example[]): string[][] {
  const counts = new Map<string, number>();
  for (const { brackets } of trees) for (const { label } of brackets) counts.set(label, (counts.get(label) ?? 0) + 1);
  const commonestFirst = [...counts].sort((one, other) => other[1] - one[1]).map(([label]) => label);
  return [...Map.groupBy(commonestFirst.filter(Boolean), categoryOf)]
    .filter(([category, labels]) => labels.some((label) => label !== category))
    .map(([, labels]) => labels.slice(0, MOST_LABELS));
}

/** Relabels the brackets in place, all but the settled ones, and multiplies their confidence by the label's. */
export function addFunctions(
  { labels, weights }: Functions,
  tree: Example & { brackets: (Bracket & { confidence: number })[] },
  isSettled: (bracket: Bracket) => boolean,
): void {
  for (const [place, around] of surroundingsOf(tree).entries()) {
    const bracket = tree.brackets[place];
    const classes = labels.find(([label]) => categoryOf(label) === bracket.label);
    if (!classes || isSettled(bracket)) continue;
    const chances = softmax(scoreClasses({ classes, weights }, featuresOf(tree, bracket, around)));
    bracket.label = classes[argmax(chances)];
    bracket.confidence *= chances[argmax(chances)];
  }
}

function surroundingsOf({ tags, brackets }: Example): Surroundings[] {
  const found: Surroundings[] = [];
  const open: { bracket: Bracket | null; children: Bracket[] }[] = [{ bracket: null, children: [] }];
  for (const [word, tag] of tags.entries()) {
    while ((open[open.length - 1].bracket?.end ?? Infinity) <= word) open.pop();
    while (brackets[found.length]?.start === word) {
      const [bracket, children, above] = [brackets[found.length], [], open[open.length - 1]];
      found.push({ parent: above.bracket, siblings: above.children, children });
      above.children.push(bracket);
      open.push({ bracket, children });
    }
    open[open.length - 1].children.push({ start: word, end: word + 1, label: ` ${tag}` });
  }
  return found;
}

/** Only the parent and earlier siblings have their function tags yet. Stored models depend on what this computes. */
function featuresOf(
  { forms, tags }: Example,
  bracket: Bracket,
  { parent, siblings, children }: Surroundings,
): number[] {
  const text = (value = ''): number => hashText(value);
  const form = (word: number): number => text(forms[word]?.toLowerCase());
  const bare = (node?: Bracket): number => text(node && (node.label[0] === ' ' ? node.label : categoryOf(node.label)));
  const place = siblings.indexOf(bracket);
  const [own, above, before, after] = [
    bare(bracket),
    text(parent?.label),
    text(siblings[place - 1]?.label),
    bare(siblings[place + 1]),
  ];
  const { start, end } = bracket;
  const templates = [
    [],
    [above],
    [above, before],
    [above, after],
    [above, before, after],
    [above, Math.min(place, 3), Math.min(siblings.length - place, 3)],
    [children.map(bare).reduce(mix, 0)],
    [form(start)],
    [form(end - 1)],
    [form(start - 1)],
    [form(end)],
    [form(start), form(end - 1)],
    [form(start), form(start - 1)],
    [above, text(tags[start])],
    [above, text(tags[end - 1])],
    [text(tags[start]), text(tags[start + 1])],
  ];
  const features = templates.map((values, template) => values.reduce(mix, template + 1));
  for (const child of children.slice(0, 8)) {
    features.push(mix(mix(101, above), bare(child)), mix(mix(102, bare(child)), text(tags[child.start])));
    features.push(mix(mix(103, bare(child)), form(child.end - 1)));
  }
  for (const [at, sibling] of siblings.slice(0, 12).entries())
    if (at !== place) features.push(at < place ? mix(104, text(sibling.label)) : mix(105, bare(sibling)));
  return features.map((feature) => mix(feature, own));
}
