import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BracketScorer, judgeBrackets, lengthOf } from '../../../engine/evaluation/evalb.ts';
import { dataPath, hasData } from '../../support/data.ts';

function tree(text) {
  const [tags, forms, brackets, open] = [[], [], [], []];
  for (const [, tag, form, label] of text.matchAll(/\(([^\s()]+) ([^\s()]+)\)|\(([^\s()]*)|\)/g)) {
    if (tag) forms[tags.push(tag) - 1] = form;
    else if (label === undefined) brackets[open.pop()].end = tags.length;
    else open.push(brackets.push({ label, start: tags.length }) - 1);
  }
  return { tags, forms, brackets };
}

function counts(gold, system, parameters) {
  const verdict = new BracketScorer(parameters).add(tree(gold), tree(system));
  return [verdict.matched, verdict.gold.length, verdict.system.length];
}

describe.skipIf(!hasData)('on the sample that comes with EVALB', () => {
  const read = (extension) => readFileSync(dataPath(`formats/evalb/sample.${extension}`), 'utf8');
  const parameters = {
    deleted: ['TOP', '-NONE-', ',', ':', '``', "''"],
    equalLabels: [['T', 'TT']],
    equalWords: [['This', 'this']],
  };
  const pairs = () => {
    const [gold, system] = ['gld', 'tst'].map((extension) => read(extension).trimEnd().split('\n').map(tree));
    return gold.map((one, index) => [one, system[index]]);
  };

  it('gives every sentence the row that EVALB does', () => {
    const percent = (right, of) => +((100 * right) / (of || 1)).toFixed(2);
    const rows = pairs().map((pair, index) => {
      const { status, length, gold, system, matched, crossing, words } = new BracketScorer(parameters).add(...pair);
      const tagged = words.filter((word) => word.tagged).length;
      return [
        ...[index + 1, length, ['valid', 'error', 'skipped'].indexOf(status)],
        ...[percent(matched, gold.length), percent(matched, system.length), matched, gold.length, system.length],
        ...[crossing, words.length, tagged, percent(tagged, words.length)],
      ];
    });
    const table = read('rsl').split(/^=+\n/m)[1].trim().split('\n');
    expect(rows).toEqual(table.map((row) => row.trim().split(/ +/).map(Number)));
  });

  it.each([
    ['-- All --', Infinity],
    ['-- len<=40 --', 40],
  ])('gives the summary %s', (heading, longest) => {
    const scorer = new BracketScorer(parameters);
    for (const pair of pairs()) if (lengthOf(pair[0]) <= longest) scorer.add(...pair);
    const { sentences, errors, skipped, ...scores } = scorer.scores();
    const figures = ['recall', 'precision', 'exact', 'averageCrossing', 'noCrossing', 'twoOrFewerCrossing', 'tags'];
    const summary = read('rsl').split(heading)[1].split('\n\n')[0];
    expect([
      ...[sentences, errors, skipped, sentences - errors - skipped],
      ...figures.map((key) => +scores[key].toFixed(2)),
    ]).toEqual(Array.from(summary.matchAll(/= +([\d.]+)/g), ([, figure]) => Number(figure)));
  });
});

describe('by default', () => {
  it('ignores the top bracket, function tags, where punctuation hangs, and PRT for ADVP', () => {
    const gold = '(ROOT (S (NP-SBJ=2 (N a) (, ,)) (VP (V b) (PRT (RP c))) (X (. .))))';
    expect(counts(gold, '(TOP (S (NP (N a)) (, ,) (VP (V b) (ADVP (RB c)) (. .))))')).toEqual([4, 4, 4]);
  });

  it('matches a repeated bracket only as often as both trees have it', () => {
    expect(counts('(NP (NP (NP (N a))))', '(NP (NP (N a)))')).toEqual([2, 3, 2]);
  });

  it('leaves out a sentence in which only one side takes a word for punctuation, and one of nothing else', () => {
    expect(judgeBrackets(tree("(NP (N a) (POS '))"), tree("(NP (N a) ('' '))")).status).toBe('error');
    expect(judgeBrackets(tree('(X (. .))'), tree('(X (. .))')).status).toBe('skipped');
  });
});

it('compares spans alone when it is asked for unlabelled scores', () => {
  const pair = ['(S (NP (N a)) (V b))', '(X (X (N a)) (X (V b)))'];
  expect(counts(...pair)).toEqual([0, 2, 3]);
  expect(counts(...pair, { labelled: false })).toEqual([2, 2, 3]);
});
