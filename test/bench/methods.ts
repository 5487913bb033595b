import { skeletonOf } from '../../engine/corpus/punctuation.ts';
import { hasUpTo } from '../../engine/dependency/grammar/data.ts';
import { treebank } from '../engine/sentences.ts';
import { LANGUAGES, learn, measure, SPLIT, splitsOf, spread } from './learner.ts';
import { inTurn, mean, startTable, withMean } from './table.ts';

const upToTen = (sentences) => sentences.filter((sentence) => hasUpTo(10, skeletonOf(sentence)));

const initializer = ['zero', 'harmonic', 'local'];

/** What the selection trees choose among, besides the annealing stages. */
const SWEEPS = {
  'attach-left': null,
  'attach-right': null,
  em: { initializer, smoothing: [0, 10] },
  'viterbi-em': { initializer, smoothing: [0, 10] },
  'incremental-em': { initializer, smoothing: [0, 10] },
  'deterministic-annealing': { smoothing: [0, 10] },
  'skewed-annealing': { initializer },
  'structural-annealing': { initializer: ['zero', 'harmonic'], smoothing: [1, 4.6, 10], 'locality-end': 0.3 },
  'segmentation-annealing': { initializer },
  contrastive: { initializer },
  'undirected-contrastive': null,
  auto: null,
  supervised: null,
};

export async function methods() {
  const splits = LANGUAGES.map((language) => ({ ...splitsOf(`ud/${language}`), dev: treebank(`ud/${language}/dev`) }));
  const row = startTable(`Directed accuracy on ${SPLIT} sentences of up to ten words`, [
    'method',
    'selection',
    ...LANGUAGES,
    'mean',
    'undirected',
  ]);
  for (const [method, sweep] of Object.entries(SWEEPS)) {
    for (const selecting of sweep ? [false, true] : [false]) {
      const scores = await inTurn(splits, async ({ train, dev, test }) => {
        const data = method === 'supervised' ? { trees: upToTen(train) } : { text: upToTen(train) };
        return measure(
          await learn(method, { ...data, ...(selecting && { selection: upToTen(dev), settings: sweep }) }),
          upToTen(test),
        );
      });
      row([
        method,
        selecting ? 'dev' : 'none',
        ...withMean(scores.map((score) => score.directed)),
        mean(scores.map((score) => score.undirected)),
      ]);
    }
  }
}

export async function taggers() {
  const [text, dev, test] = ['train', 'dev', SPLIT].map((split) => treebank(`ud/en/${split}`, { withXpos: true }));
  const row = startTable(`English XPOS on ${SPLIT}, trained on sentences of up to ten words`, [
    'dictionary',
    'method',
    'accuracy',
  ]);
  const run = async (name, method, options, settings = {}) => {
    const { candidates } = await learn(method, {
      text,
      oracle: test,
      ...options,
      settings: { tags: 'xpos', ...settings },
    });
    row([name, method, candidates.find(({ chosen }) => chosen).oracle]);
  };
  const dictionary = [...text, ...dev].flat().map((token) => [token]);
  for (const method of ['hmm-em', 'hmm-contrastive']) await run('all of train and dev', method, { dictionary });
  for (const method of ['hmm-em', 'hmm-contrastive']) await run('from 500 trees', method, { trees: spread(text, 500) });
  for (const method of ['hmm-em', 'word-classes']) await run('none, 17 tags, many-to-one', method, {}, { classes: 17 });
}
