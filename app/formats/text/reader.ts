import { LIMITS } from '../../api/limits.ts';
import { bareWord, BLANK } from '../../treebank/sentence.ts';
import { emptySentence } from '../conllu/block.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, type LineReader, type ReadContext } from '../format.ts';
import { SentenceGuard, TOO_MANY_WORDS } from '../guard.ts';
import { sentenceNumbering } from '../sentences.ts';
import { detectConventions } from './conventions.ts';
import { UNSPACED } from './scripts.ts';
import { SentenceSplitter } from './sentences.ts';
import { splitAtSpaces, type Token, WordSplitter } from './words.ts';

// A text without blank lines is split as it comes, about this many characters at a time.
const LONGEST_PASSAGE = 4000;
const JOINS_WITHOUT_SPACE = new RegExp(String.raw`${UNSPACED}\n${UNSPACED}|\p{L}-\n\p{L}`, 'v');

/** Reads running text into sentences of bare words. */
export class TextReader implements LineReader {
  readonly splitsLines = true;
  readonly #context: ReadContext;
  readonly #guard: SentenceGuard;
  readonly #wrapped: boolean;
  readonly #findStarts: (text: string) => number[];
  readonly #splitWords: (text: string) => Token[];
  readonly #nextId: () => string;
  /** The text that is not yet split, and where each of its lines starts. */
  #passage = '';
  /** Its last characters. To ask the passage for them would copy all of it, at every line. */
  #tail = '';
  #lineStarts: { offset: number; line: number }[] = [];
  #splitAtLength = LONGEST_PASSAGE;

  constructor(context: ReadContext) {
    const { options, opening, file } = context;
    const conventions = detectConventions(opening, options);
    const sentences = new SentenceSplitter(conventions);
    const words = new WordSplitter(conventions);
    const byLine = options.sentences
      ? options.sentences === 'lines'
      : !conventions.wrapped && hasSentencePerLine(opening, sentences);
    this.#context = context;
    this.#guard = new SentenceGuard(file);
    this.#wrapped = conventions.wrapped;
    this.#findStarts = (text) => (byLine ? [0] : sentences.findStarts(text));
    this.#splitWords = (text) => (options.words === 'spaces' ? splitAtSpaces(text) : words.split(text));
    this.#nextId = sentenceNumbering(file);
  }

  read(raw: string, line: number): void {
    const text = normalizeSpaces(raw);
    if (!text) {
      this.end();
      return this.#guard.add(raw.length + 1, line);
    }
    if (this.#passage && !JOINS_WITHOUT_SPACE.test(`${this.#tail}\n${text.slice(0, 2)}`)) this.#passage += ' ';
    this.#lineStarts.push({ offset: this.#passage.length, line });
    this.#passage += text;
    this.#tail = text.slice(-2);
    if (!this.#wrapped) this.end();
    else if (this.#passage.length > this.#splitAtLength) {
      this.#emitUpToEach(this.#findStarts(this.#passage).slice(1));
      this.#guard.check(this.#passage.length, this.#lineStarts[0].line);
    }
  }

  end(): void {
    if (this.#passage) this.#emitUpToEach([...this.#findStarts(this.#passage).slice(1), this.#passage.length]);
    this.#lineStarts = [];
  }

  #emitUpToEach(ends: number[]): void {
    let index = 0;
    // Offsets are asked for in order.
    const indexAt = (offset: number): number => {
      while (this.#lineStarts[index + 1]?.offset <= offset) index++;
      return index;
    };
    let start = 0;
    for (const end of ends) {
      const text = this.#passage.slice(start, end);
      const damaged = isDamaged(text);
      const { line } = this.#lineStarts[indexAt(start + (damaged ? text.search(/\p{Cs}/u) : 0))];
      this.#guard.check(text.length, line);
      if (damaged) report(this.#context, 'error', line, this.#context.damage);
      else this.#emitSentence(this.#splitWords(text.trim()), line);
      start = end;
    }
    this.#lineStarts = this.#lineStarts
      .slice(indexAt(start))
      .map(({ offset, line }) => ({ offset: offset - start, line }));
    this.#passage = this.#passage.slice(start);
    this.#splitAtLength = LONGEST_PASSAGE + 2 * this.#passage.length;
  }

  #emitSentence(tokens: Token[], line: number): void {
    if (tokens.length === 0) return;
    if (tokens.length > LIMITS.sentenceWords) return report(this.#context, 'error', line, TOO_MANY_WORDS);
    const text = tokens.map(({ form, spaceAfter }) => (spaceAfter ? `${form} ` : form)).join('');
    const comments = [`# sent_id = ${this.#nextId()}`, `# text = ${text.trimEnd()}`];
    const words = tokens.map(({ form, spaceAfter }, index) => ({
      ...bareWord(form),
      misc: spaceAfter || index === tokens.length - 1 ? BLANK : 'SpaceAfter=No',
    }));
    this.#context.emit({ kind: 'sentence', sentence: { ...emptySentence(), comments, words }, line });
  }
}

function normalizeSpaces(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** As against a paragraph a line. A few lines that seem to hold two sentences are taken for false alarms. */
function hasSentencePerLine(opening: string[], splitter: SentenceSplitter): boolean {
  const lines = opening.map((line) => normalizeSpaces(line.slice(0, LONGEST_PASSAGE))).filter(Boolean);
  const sentences = lines.reduce((sum, line) => sum + splitter.findStarts(line).length, 0);
  return lines.length >= 10 && sentences <= 1.1 * lines.length;
}
