/** The first step of every run: learn about the words, and give a tag to each that has none. */
import { BLANK, columnOf, packCorpus, sentenceAt, sentenceCount, sentencesOf, UNKNOWN } from '../corpus/corpus.ts';
import type { Corpus, Token, Tokens } from '../corpus/corpus.ts';
import { looksLikePunctuation } from '../corpus/punctuation.ts';
import { filterCorpus, sampleWords } from '../corpus/sampling.ts';
import { hashText } from '../features/hashing.ts';
import type { Job, Monitor, Task } from '../process/job.ts';
import { digest, digestCorpus, Remembered } from '../process/remembered.ts';
import { countUses, Lexicon, type LexiconData } from './lexicon.ts';
import { completeTags, trainTagger, type Tagger } from './tagger.ts';
import { findWordClasses } from './word-classes.ts';

const COARSE_CLASSES = 40;
const FINE_CLASSES = 120;
/** Where the text has its tags, a tagger is only a spare for other files, and worth little time. */
const SPARE_TAGGER_WORDS = 4000;
const TAGGER_WORDS = 300_000;

export const taggerTask: Task<{ tagged: Corpus; lexicon: LexiconData; passes: number }, Tagger> = {
  name: 'tagger',
  run: ({ tagged, lexicon, passes }, monitor) => trainTagger(tagged, new Lexicon(lexicon), passes, monitor),
};

/** Sentences in which every word has a universal tag. They are unpacked anew each time that they are read. */
export interface PreparedSentences extends Iterable<Tokens> {
  length: number;
}

export interface PreparedWords {
  /** Without heads and labels. */
  text: PreparedSentences;
  trees: PreparedSentences;
  lexicon: LexiconData;
  /** It may still be training, where the text did not need it. */
  tagger: Promise<Tagger | null>;
}

const lastLexicon = new Remembered<LexiconData>();
const lastTagger = new Remembered<Tagger>();
const lastFoundTags = new Remembered<FoundTags[]>();

/** For each sentence that lacked a tag, all its tags. */
type FoundTags = (string[] | null)[];

interface Wishes {
  /** That of `TrainingData`. */
  key: string;
  /** How many words of the text the method wants. The lexicon reads them all. */
  textBudget: number;
  /** Whether to train a tagger even if every word has its tag. */
  spareTagger: boolean;
}

export async function prepareWords(
  { text, trees }: { text: Corpus; trees: Corpus },
  start: { lexicon: LexiconData; tagger: Tagger | null } | null,
  { key, textBudget, spareTagger }: Wishes,
  job: Job,
): Promise<PreparedWords> {
  job.report({ stage: 'Reading the text', fraction: 0 });
  const blanks = countBlankTags(text);
  const untagged = blanks.reduce((sum, count) => sum + count, 0);
  const needsTags = untagged > 0.01 * text.starts[sentenceCount(text)];
  const withTags = untagged
    ? filterCorpus(text, (index) => blanks[index] < text.starts[index + 1] - text.starts[index])
    : text;
  const tagged = packCorpus(
    distinctTagged([trees, sampleWords(withTags, needsTags ? TAGGER_WORDS : SPARE_TAGGER_WORDS)]),
  );
  const taggedWords = tagged.starts[sentenceCount(tagged)];

  const inherited = taggedWords === 0 && start?.tagger ? start : null;
  const classCounts =
    needsTags && taggedWords ? [COARSE_CLASSES, FINE_CLASSES] : sentenceCount(trees) || start ? [COARSE_CLASSES] : [];
  const lexiconKey = digest(digestForms(text), classCounts.join());
  const lexicon = inherited?.lexicon ?? (await lastLexicon.get(lexiconKey, () => learnLexicon(text, classCounts, job)));
  const passes = needsTags && taggedWords < 20_000 ? 8 : 3;
  const train = async (): Promise<Tagger> => (await job.map(taggerTask, [{ tagged, lexicon, passes }]))[0];
  const hasBlanks = untagged > 0 || countBlankTags(trees).some(Boolean);
  const tagger =
    taggedWords && (hasBlanks || spareTagger)
      ? lastTagger.get(digest(lexiconKey, digestCorpus(tagged), String(passes)), train)
      : Promise.resolve(inherited?.tagger ?? null);
  // If the job is stopped before anything waits for it, its failure must not end the thread.
  tagger.catch(() => undefined);

  const words = new Lexicon(lexicon);
  const wanted = sampleWords(text, textBudget);
  const [ofText, ofTrees] = await lastFoundTags.get(key, async () => {
    const ready = hasBlanks ? await tagger : null;
    return [wanted, trees].map((corpus) => findTags(corpus, ready, words, job));
  });
  return {
    text: withAllTags(wanted, forgetTree, { found: ofText, words }, job),
    trees: withAllTags(trees, (tree) => tree, { found: ofTrees, words }, job),
    lexicon,
    tagger,
  };
}

function findTags(corpus: Corpus, tagger: Tagger | null, words: Lexicon, monitor: Monitor): FoundTags {
  return Array.from(countBlankTags(corpus), (blanks, index) => {
    monitor.checkStop();
    return blanks ? completeTags(tagger, sentenceAt(corpus, index), words).tags : null;
  });
}

function withAllTags(
  corpus: Corpus,
  finish: (unpacked: Token[]) => Tokens,
  { found, words }: { found: FoundTags; words: Lexicon },
  monitor: Monitor,
): PreparedSentences {
  return {
    length: found.length,
    *[Symbol.iterator]() {
      for (const [index, tags] of found.entries()) {
        monitor.checkStop();
        const sentence = sentenceAt(corpus, index);
        tags?.forEach((tag, word) => (sentence[word].upos = tag));
        yield words.universalize(finish(sentence));
      }
    },
  };
}

function forgetTree(sentence: Token[]): Tokens {
  for (const token of sentence) {
    token.head = UNKNOWN;
    token.label = BLANK;
  }
  return sentence;
}

/** For each sentence. */
function countBlankTags(corpus: Corpus): Int32Array {
  const [tags, blank] = [columnOf(corpus, 'upos'), corpus.strings.indexOf(BLANK)];
  return corpus.starts.subarray(1).map((end, index) => {
    let count = 0;
    for (let word = corpus.starts[index]; word < end; word++) if (tags[word] === blank) count++;
    return count;
  });
}

/** The lexicon reads nothing else, so it outlasts every edit but that of a form. */
function digestForms(text: Corpus): string {
  const forms = columnOf(text, 'form');
  const places = new Int32Array(text.strings.length);
  for (let word = 0; word < forms.length; word++) places[forms[word]] = 1;
  const used = text.strings.filter((_, index) => places[index]);
  for (let index = 0, count = 0; index < places.length; index++) places[index] = count += places[index];
  for (let word = 0; word < forms.length; word++) forms[word] = places[forms[word]];
  return digest(JSON.stringify(used), text.starts, forms);
}

async function learnLexicon(text: Corpus, classCounts: number[], job: Job): Promise<LexiconData> {
  const classes = findWordClasses(text, classCounts, job);
  const uses = countUses(text);
  const [coarseClasses = [], fineClasses = []] = await classes;
  return { coarseClasses, fineClasses, uses, salt: hashText(JSON.stringify(coarseClasses)) };
}

/** Each once, because a training tree is usually in the text too. */
function* distinctTagged(corpora: Corpus[]): Generator<Tokens> {
  const seen = new Set<string>();
  for (const corpus of corpora) {
    for (const sentence of sentencesOf(corpus)) {
      if (!sentence.some(({ upos, form }) => upos !== BLANK && !looksLikePunctuation(form))) continue;
      const key = sentence.map(({ form, upos }) => `${form}\t${upos}`).join('\t');
      if (!seen.has(key)) yield forgetTree(sentence);
      seen.add(key);
    }
  }
}
