import type { Bracket, Span } from '../../corpus/brackets.ts';
import { BLANK, bracketingAt, sentenceAt, sentenceCount, type Corpus } from '../../corpus/corpus.ts';

export interface Example {
  forms: string[];
  tags: string[];
  /** Without the wrapper. */
  brackets: Bracket[];
}

/** The whole phrase trees of a corpus, and its conventions. */
export interface Examples {
  trees: Example[];
  column: 'xpos' | 'upos';
  /** The label of the bracket that the treebank puts round every sentence, if it has one. */
  wrapper: string | null;
}

const WRAPPER = /^(?:V?ROOT|TOP|S1)$/;
/** For a word of a training tree that has no tag. */
const NO_TAG = 'X';

export function hasWholeTrees(corpus: Corpus): boolean {
  return [...Array(sentenceCount(corpus)).keys()].some((index) => isWholeTree(corpus, index));
}

function isWholeTree(corpus: Corpus, index: number): boolean {
  return corpus.starts[index] < corpus.starts[index + 1] && bracketingAt(corpus, index)?.whole === true;
}

export function examplesOf(corpus: Corpus): Examples {
  const whole = [...Array(sentenceCount(corpus)).keys()].filter((index) => isWholeTree(corpus, index));
  const column = whole.some((index) => sentenceAt(corpus, index).some(({ xpos }) => xpos !== BLANK)) ? 'xpos' : 'upos';
  const wrappers: string[] = [];
  const trees = whole.map((index) => {
    const words = sentenceAt(corpus, index);
    const brackets = bracketingAt(corpus, index)?.brackets ?? [];
    if (brackets.length && isWrapper(brackets[0], words.length)) wrappers.push(brackets[0].label);
    return {
      forms: words.map(({ form }) => form),
      tags: words.map((word) => (word[column] === BLANK ? NO_TAG : word[column])),
      brackets: withoutWrapper(brackets, words.length),
    };
  });
  return { trees, column, wrapper: 2 * wrappers.length > trees.length ? wrappers[0] : null };
}

function isWrapper({ start, end, label }: Span & { label: string }, length: number): boolean {
  return start === 0 && end === length && WRAPPER.test(label);
}

export function withoutWrapper(brackets: Bracket[], length: number): Bracket[] {
  return brackets.length && isWrapper(brackets[0], length) ? brackets.slice(1) : brackets;
}
