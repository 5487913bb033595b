import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutTree } from '../../../../renderer/trees/arcs/layout.ts';

const SLACK = 1e-6;
const SEEDED = { seed: 7, numRuns: 300 };

/** Any heads at all: trees, crossing arcs, cycles, several roots, unknown heads and heads out of range. */
const sentences = fc.integer({ min: 1, max: 24 }).chain((length) =>
  fc.array(
    fc.record({
      width: fc.integer({ min: 4, max: 140 }),
      labelWidth: fc.integer({ min: 10, max: 120 }),
      head: fc.option(fc.integer({ min: 0, max: length + 1 })),
    }),
    { minLength: length, maxLength: length },
  ),
);

const forAllLayouts = (holds) =>
  fc.assert(
    fc.property(sentences, fc.boolean(), (words, mirrored) => holds(layOutTree(words, mirrored), words, mirrored)),
    SEEDED,
  );
const pairs = (items) => items.flatMap((one) => items.filter((other) => other !== one).map((other) => [one, other]));
const bar = (arc) => [Math.min(arc.headX, arc.dependentX), Math.max(arc.headX, arc.dependentX)];
const label = (arc) => [arc.labelX - arc.labelWidth / 2, arc.labelX + arc.labelWidth / 2];
const overlap = ([from, to], [otherFrom, otherTo]) => from < otherTo - SLACK && otherFrom < to - SLACK;
const legsThrough = (stretch, arc) => bar(arc).some((x) => overlap(stretch, [x, x]));
const boxes = (heads) => heads.map((head) => ({ width: 50, labelWidth: 30, head }));

describe('the layout of a sentence', () => {
  test('gives an arc to exactly the words whose head is the root or another word', async () => {
    await forAllLayouts(({ arcs }, words) => {
      const expected = words
        .map(({ head }, index) => [index + 1, head])
        .filter(([id, head]) => head !== null && head !== id && head <= words.length);
      expect(arcs.map(({ dependent, head }) => [dependent, head])).toEqual(expected);
    });
  });

  test('keeps words apart, in reading order and inside its width', async () => {
    await forAllLayouts(({ columns, width }, words, mirrored) => {
      expect(columns.every((column, index) => column.width >= words[index].width)).toBe(true);
      const edges = (mirrored ? columns.toReversed() : columns).flatMap(({ x, width }) => [
        x - width / 2,
        x + width / 2,
      ]);
      expect([-SLACK, ...edges, width + SLACK]).toEqual([-SLACK, ...edges, width + SLACK].sort((a, b) => a - b));
    });
  });

  test('ends each arc above its own words, where no other arc ends', async () => {
    await forAllLayouts(({ arcs, columns }) => {
      const above = (x, id) => Math.abs(x - columns[id - 1].x) <= columns[id - 1].width / 2;
      const astray = arcs.filter(
        (arc) => !above(arc.dependentX, arc.dependent) || !above(arc.headX, arc.head || arc.dependent),
      );
      const touching = pairs(arcs).filter(([one, other]) => bar(one).some((x) => legsThrough([x - 5, x + 5], other)));
      expect([astray, touching]).toEqual([[], []]);
    });
  });

  test('never lets two bars or labels of one level meet', async () => {
    await forAllLayouts(({ arcs }) => {
      const extent = (arc) => (arc.head ? bar(arc) : label(arc));
      expect(
        pairs(arcs).filter(([one, other]) => one.level === other.level && overlap(extent(one), extent(other))),
      ).toEqual([]);
    });
  });

  test('keeps enhanced arcs and their labels apart too, with several between two words', async () => {
    await forAllLayouts(({ arcs }, words, mirrored) => {
      const links = [...arcs, ...arcs.slice(0, 3)].map(({ head, dependent }) => ({ head, dependent, labelWidth: 90 }));
      const { below } = layOutTree(words, mirrored, links);
      expect(below).toMatchObject(links);
      const collides = ([one, other]) =>
        one.level === other.level
          ? overlap(label(one), label(other))
          : one.head && one.level < other.level && legsThrough(label(one), other);
      expect(pairs(below).filter(collides)).toEqual([]);
    });
  });

  test('keeps each label on its own bar and clear of every leg', async () => {
    await forAllLayouts(({ arcs }) => {
      const overhanging = arcs.filter(
        (arc) => arc.head && (label(arc)[0] < bar(arc)[0] || label(arc)[1] > bar(arc)[1]),
      );
      const struck = pairs(arcs).filter(([one, other]) => other.level >= one.level && legsThrough(label(one), other));
      expect([overhanging, struck]).toEqual([[], []]);
    });
  });

  test('crosses two arcs only where they cross in the sentence', async () => {
    await forAllLayouts(({ arcs }) => {
      const span = (arc) => [arc.head, arc.dependent].sort((a, b) => a - b);
      const crossings = pairs(arcs.filter(({ head }) => head)).filter(
        ([low, high]) => high.level > low.level && legsThrough(bar(low), high),
      );
      for (const crossing of crossings) {
        const [[a, b], [c, d]] = crossing.map(span).sort((one, other) => one[0] - other[0]);
        expect(a < c && c < b && b < d).toBe(true);
      }
    });
  });

  test('uses no more levels than the nesting needs, with the root on top', () => {
    expect(layOutTree(boxes([2, 3, 0, 5, 3]), false).arcs.map(({ level }) => level)).toEqual([1, 1, 3, 1, 2]);
  });

  test('is the mirror image from right to left', () => {
    const [plain, mirrored] = [false, true].map((flag) => layOutTree(boxes([3, 4, 0, 3]), flag));
    expect(mirrored.arcs.map(({ labelX }) => plain.width - labelX)).toEqual(plain.arcs.map(({ labelX }) => labelX));
  });

  test('copes with a thousand words under one head', () => {
    expect(layOutTree(boxes(Array.from({ length: 1000 }, (_, index) => (index ? 1 : 0))), false).levels).toBe(1000);
  });
});
