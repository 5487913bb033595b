import { expect, it } from 'vitest';
import { packCorpus } from '../../../engine/corpus/corpus.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { expectTags } from '../../../engine/tagging/tag-chain.ts';
import { induceWordClasses } from '../../../engine/tagging/word-classes.ts';
import { sum } from '../enumeration.ts';
import { quietJob, sentence } from '../sentences.ts';

it.each([1, 2, 5])('forward-backward on %i words equals enumeration', (length) => {
  const random = seededRandom(length);
  const emissions = Array.from({ length }, () => new Float64Array(3).map(random));
  const transitions = new Float64Array(9).map(random);
  const paths = Array.from({ length: 3 ** length }, (_, code) => {
    const tags = emissions.map((_, word) => Math.floor(code / 3 ** word) % 3);
    const steps = tags.slice(1).map((tag, word) => 3 * tags[word] + tag);
    const factors = [...tags.map((tag, word) => emissions[word][tag]), ...steps.map((step) => transitions[step])];
    return { tags, steps, weight: factors.reduce((product, factor) => product * factor) };
  });
  const total = sum(paths.map(({ weight }) => weight));
  const mean = (value) => expect.closeTo(sum(paths.map((path) => path.weight * value(path))) / total, 10);

  const found = expectTags(Float64Array.from(emissions.flatMap((row) => [...row])), transitions);
  expect(found.logTotal).toBeCloseTo(Math.log(total), 10);
  expect([...found.tags]).toEqual(
    emissions.flatMap((_, word) => [0, 1, 2].map((tag) => mean(({ tags }) => tags[word] === tag))),
  );
  expect([...found.transitions]).toEqual(
    [...transitions.keys()].map((step) => mean(({ steps }) => steps.filter((other) => other === step).length)),
  );
});

it('word classes hold only words that share their contexts', () => {
  const random = seededRandom(1);
  const kinds = [
    ['the', 'a'],
    ['dog', 'cat', 'bird'],
    ['runs', 'sleeps', 'sings'],
  ];
  const text = Array.from({ length: 200 }, () =>
    sentence(kinds.map((words) => words[Math.floor(random() * words.length)]).join(' ')),
  );
  const classes = induceWordClasses(packCorpus(text), 5, quietJob).filter((words) => words.length);
  expect(classes.flat().sort()).toEqual(kinds.flat().sort());
  expect(classes.filter((words) => !kinds.some((kind) => words.every((word) => kind.includes(word))))).toEqual([]);
});
