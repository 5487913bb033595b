import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keyOf, leavesOf, nameOf } from '../../../app/treebank/phrases/outline.ts';
import { nextDoubtfulNode, nodeCertainties } from '../../../renderer/trees/phrases/certainty.ts';
import { layOutPhrases } from '../../../renderer/trees/phrases/layout.ts';
import { closest, nearParents, neighbour } from '../../../renderer/review/phrases/navigation.ts';
import { analysisOf, edited, itemsOf, named, NEGRA, PENN, PSD, suggest } from '../../app/treebank/phrases.ts';

const shape = fc.letrec((tie) => ({
  node: fc.record({
    width: fc.integer({ min: 10, max: 200 }),
    children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('node'), { minLength: 1, maxLength: 3 })),
  }),
})).node;

function boxesOf(root) {
  const boxes = [];
  let columns = 0;
  const visit = ({ width, children }, parent) => {
    const index = boxes.push({ width, parent, column: children.length ? null : columns++ }) - 1;
    for (const child of children) visit(child, index);
  };
  visit(root, null);
  return boxes;
}

const overlap = (one, other) => Math.abs(one.x - other.x) < (one.width + other.width) / 2 - 1e-6;

describe('layout', () => {
  test('every label stands above its children, and meets no other label and no leg', async () => {
    const property = fc.property(shape, (root) => {
      const boxes = boxesOf(root);
      const { nodes } = layOutPhrases(boxes, false);
      for (const [index, node] of nodes.entries()) {
        const top = nodes[boxes[index].parent]?.level ?? node.level + 1;
        expect(top).toBeGreaterThan(node.level);
        expect(node.width).toBeGreaterThan(boxes[index].width - 1e-6);
        const passed = nodes.filter((other) => other !== node && other.level >= node.level && other.level < top);
        expect(
          passed.filter((other) => overlap(other, other.level > node.level ? { ...node, width: 0 } : node)),
        ).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test('right to left is the mirror image', () => {
    const boxes = boxesOf({ width: 30, children: [20, 400, 50].map((width) => ({ width, children: [] })) });
    const [plain, mirrored] = [false, true].map((rtl) => layOutPhrases(boxes, rtl));
    expect(mirrored.nodes.map(({ x }) => x)).toEqual(plain.nodes.map(({ x }) => plain.width - x));
  });

  test('a phrase with a gap stands above what fills the gap', () => {
    const box = (parent, column) => ({ width: 30, parent, column });
    const { nodes } = layOutPhrases([box(null, null), box(0, 0), box(0, 2), box(null, null), box(3, 1)], false);
    expect([nodes[0].level, nodes[3].level]).toEqual([2, 1]);
  });
});

describe('finding the way', () => {
  const at = (items, analysis, ...name) => items.find((item) => keyOf(item) === keyOf(named(analysis, ...name)));

  test('arrows pass empty elements in their places, and words in their order whatever the tree', async () => {
    const spell = async (text) => leavesOf(itemsOf(await analysisOf(text))).map((it) => it.node.form ?? it.label);
    expect((await spell(PSD)).slice(0, 4)).toEqual(['CODE <q>', 'What', 'NP-OB1 *T*-1', 'did']);
    expect((await spell(NEGRA)).join(' ')).toBe('Eulen hat sie , die Nacht gesehen .');
  });

  test('a last child goes on to the sister of an ancestor, and is offered its sister and grandparent', async () => {
    const analysis = await analysisOf(PENN);
    const items = itemsOf(analysis);
    const phrase = at(items, analysis, 'PP');
    expect(neighbour(items, phrase, 1).node.form).toBe('.');
    expect(nearParents(phrase).map((parent) => parent?.label)).toEqual(['NP', 'VP', undefined]);
  });

  test('a selection stays on its phrase when that is relabelled', async () => {
    const analysis = await analysisOf(PENN);
    const after = edited(analysis, { kind: 'relabel', node: 'S', label: 'SQ' });
    expect(closest(itemsOf(after), { ...named(analysis, 'S'), label: 'SQ' }).label).toBe('SQ');
    expect(closest(itemsOf(after), named(analysis, 'PP'))).toMatchObject(named(after, 'PP'));
  });
});

test('unsure phrases are doubtful, Tab goes round them, and Likely errors marks pins that the model lacks', async () => {
  const parsed = suggest(await analysisOf(PENN, 'ignore'), 'S 0 7', 'VP 1 6', 'NP 2 4', 'PP 4 6');
  const analysis = edited(parsed, { kind: 'pin-node', node: 'S', pinned: true });
  const brackets = [
    { label: 'VP', start: 1, end: 6, confidence: 0.5 },
    { label: 'NP', start: 2, end: 4, confidence: 0.9 },
  ];
  const [items, view] = [itemsOf(analysis), { analysis, phraseAdvice: { brackets, tags: [], tagConfidence: [] } }];
  const phrases = items.filter(({ label }) => label);
  const statesOf = (dispute) => nodeCertainties(view, items, dispute);
  expect(phrases.map((item) => statesOf(false).get(item).state)).toEqual([
    'pinned',
    'doubtful',
    'suggested',
    'doubtful',
  ]);
  expect(statesOf(true).get(phrases[0]).state).toBe('disputed');
  expect(nameOf(nextDoubtfulNode(statesOf(false), phrases[3], 1))).toEqual(named(analysis, 'VP'));
});
