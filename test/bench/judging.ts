/** The figures of docs/judging.md. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BracketScorer } from '../../engine/evaluation/evalb.ts';
import { mapBoth } from '../../engine/language/classification.ts';
import { Judge } from '../../engine/language/judge.ts';
import { accuracy, averagePrecision, bestThreshold, pairwiseAccuracy } from '../../engine/language/measures.ts';
import { decodeAnyModel } from '../../engine/model/file.ts';
import { bareWords, phraseTreebank } from '../engine/constituency/treebanks.ts';
import { textOf, trainJudge } from '../engine/language/toy-language.ts';
import { treebank } from '../engine/sentences.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { isMiddling, languageOf, plantIn, samplesFor, shuffledLocally, unseenAmong } from './judging-data.ts';
import { LANGUAGES, SPLIT } from './learner.ts';
import { mean, startTable } from './table.ts';

/** The slow classifiers would take an hour on all the sentences. */
const FEWER = { 'max-sentences': 5000 };
const CLASSIFIERS = [
  ['ngram-svm', {}],
  ['latent-svm', {}],
  ['ngram-svm', FEWER],
  ['ngram-svm', { kernel: 'polynomial', ...FEWER }],
  ['latent-svm', FEWER],
  ['latent-svm', { anchor: false, ...FEWER }],
  ['latent-svm', { grammar: 'generic', ...FEWER }],
  ['latent-svm', { initializer: 'zero', ...FEWER }],
  ['latent-svm', { grammar: 'generic', anchor: false, ...FEWER }],
];

async function readEnglish() {
  const text = treebank('ud/en/train', { withXpos: true });
  const phrases = (await phraseTreebank('en', 'train')).map(({ words, brackets }) => ({ tokens: words, brackets }));
  const training = [...text, ...phrases.map(({ tokens }) => tokens)];
  const gold = await phraseTreebank('en', SPLIT);
  const real = unseenAmong([...treebank(`ud/en/${SPLIT}`), ...gold.map(bareWords)], training);
  return { text, phrases, training, gold, real };
}

/** Cherry and Quirk's tables 1 and 3. */
export async function judging() {
  const { text, phrases, training, gold, real } = await readEnglish();
  const pcfg = await trainJudge('pcfg-score', { text, phrases });
  // Every method holds out the same sentences, so all have this vocabulary and these trigrams.
  const language = languageOf(decodeAnyModel(pcfg.model));
  const sentences = { real, bad: samplesFor(real, language, training) };
  const row = startTable(`${real.length} English ${SPLIT} sentences against as many samples`, [
    'judge',
    'accuracy',
    'average precision',
    'pairwise',
    'bracket F1, up to 10 words',
    'bracket F1',
    'chosen',
  ]);
  const measure = (scores, threshold) => [
    accuracy(scores, threshold),
    averagePrecision(scores),
    pairwiseAccuracy(scores),
  ];

  const controls = {
    length: ({ length }) => length,
    'unknown words': (wording) => language.vocabulary.countRare(wording),
    'trigram probability a word': (wording) => mean(language.trigrams.logProbabilities(wording)),
  };
  for (const [name, valueOf] of Object.entries(controls)) {
    const [rising, falling] = [1, -1].map((sign) => {
      const scores = mapBoth(sentences, (tokens) => sign * valueOf(language.encode(tokens)));
      return measure(scores, bestThreshold(scores));
    });
    row([`control: ${name}`, ...(rising[0] >= falling[0] ? rising : falling), '', '', '']);
  }
  row(['right-branching', '', '', '', ...bracketF1(gold, branchRight), '']);

  const report = (name, { model, judge, settings }) => {
    const { threshold, scorer } = decodeAnyModel(model);
    const scores = { real: judge.score(sentences.real), bad: judge.score(sentences.bad) };
    const bracket = (tree) => judge.bracket(bareWords(tree), null).brackets;
    const chosen = describe({ cost: settings.cost, iterations: settings.iterations });
    row([name, ...measure(scores, threshold), ...(scorer.grammar ? bracketF1(gold, bracket) : ['', '']), chosen]);
  };
  report('pcfg-score', pcfg);
  for (const [method, settings] of CLASSIFIERS)
    report(`${method} ${describe(settings)}`, await trainJudge(method, { text, phrases, settings }));
}

const describe = (settings) =>
  Object.entries(settings)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`))
    .join(' ');

/** Final marks hang from the top, where EVALB would otherwise see one bracket twice. */
function branchRight({ words }) {
  const end = words.findLastIndex(({ form }) => /[\p{L}\p{N}]/u.test(form)) + 1;
  const starts = [...words.keys()].filter((start) => start === 0 || (start < end - 1 && /\w/.test(words[start].form)));
  return starts.map((start) => ({ label: 'X', start, end: start ? end : words.length }));
}

/** Unlabelled. The gold tags say which words are punctuation, so that no sentence is lost to a wrong tag. */
function bracketF1(gold, bracket) {
  const [short, all] = [0, 1].map(() => new BracketScorer({ labelled: false }));
  for (const tree of gold) {
    const found = { tags: tree.tags, brackets: bracket(tree) };
    if (all.add(tree, found).words.length <= 10) short.add(tree, found);
  }
  return [short.scores().f1, all.scores().f1];
}

/** The commands, as a user runs them. */
export async function judgingDefaults() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const [model, lines] = [join(folder, 'model'), join(folder, 'lines.txt')];
  const row = startTable('`latent-svm` with default settings', ['measure', 'value']);
  try {
    const inputs = [
      '--trees',
      dataPath('constituency/en-gum/train.ptb.gz'),
      '--text',
      dataPath('ud/en/train.conllu.gz'),
    ];
    const training = await timeCommand('train', '--method', 'latent-svm', ...inputs, '-o', model);
    row(['seconds to train', training.seconds]);
    row(['peak MB', training.megabytes.toFixed(0)]);

    const { real, gold } = await readEnglish();
    writeFileSync(lines, gold.map(({ words }) => `${textOf(words)}\n`).join(''));
    row(['sentences scored a second', (gold.length / (await timeCommand('score', model, lines)).seconds).toFixed(0)]);

    const judge = new Judge(decodeAnyModel(readFileSync(model)));
    const [scores, oddness] = [judge.score(real), judge.oddness(real)];
    for (const width of [2, 3, 5]) {
      const copies = shuffledLocally(real, width);
      row([`${width} words shuffled, by score`, pairwiseAccuracy({ real: scores, bad: judge.score(copies) })]);
      row([`${width} words shuffled, by oddness`, pairwiseAccuracy({ real: judge.oddness(copies), bad: oddness })]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A judge learns from a spoiled corpus, with no trees, and ranks that same corpus. */
export async function oddness() {
  const kinds = ['scrambled', 'foreign', 'misread'];
  const row = startTable(`Planted sentences in the oddest tenth of ${SPLIT}: ${kinds.join('/')}`, [
    'language',
    'sentences',
    'trigram',
    'latent-svm',
  ]);
  const read = (language) => treebank(`ud/${language}/${SPLIT}`).filter(isMiddling);
  for (const language of LANGUAGES) {
    const corpus = plantIn(read(language), read(language === 'en' ? 'de' : 'en'));
    const text = corpus.map(({ tokens }) => tokens);
    const findWith = async (method) => {
      const odd = (await trainJudge(method, { text })).judge.oddness(text);
      const oddest = [...odd.keys()].sort((one, other) => odd[other] - odd[one]).slice(0, text.length / 10);
      const countOf = (kind, indices) => indices.filter((index) => corpus[index].kind === kind).length;
      return kinds.map((kind) => ((100 * countOf(kind, oddest)) / countOf(kind, [...odd.keys()])).toFixed(0)).join('/');
    };
    row([language, String(text.length), await findWith('trigram'), await findWith('latent-svm')]);
  }
}
