import type { Attributes, Phrase, PhraseNode } from '../../treebank/phrases/tree.ts';
import { bareWord, BLANK, type Word } from '../../treebank/sentence.ts';
import { trimEndPadding } from '../conllu/cells.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, TitleLines, type LineReader, type NumberedLine, type ReadContext } from '../format.ts';
import { PhraseEmitter } from '../phrases/emitter.ts';
import { findGraphFault } from '../phrases/graph.ts';
import { excerpt } from '../problem.ts';
import { parseRow, UNBOUND, type Row } from './row.ts';

const BOUNDARY = /^\s*#([BE])OS(?:[ \t]+([^ \t]+)(.*))?$/s;

/** Reads the NEGRA export format, versions 3 and 4. Its tables and comments are kept with the trees. */
export class NegraReader implements LineReader {
  readonly #context: ReadContext;
  readonly #emitter: PhraseEmitter;
  readonly #titles: TitleLines;
  #sentence: { id: string; rest: string; line: number; lines: NumberedLine[] } | null = null;
  #inTable = false;
  /** Whether rows outside any sentence have been reported since the last one. */
  #astray = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#emitter = new PhraseEmitter(context);
    this.#titles = new TitleLines(context);
  }

  read(raw: string, line: number): void {
    const text = trimEndPadding(raw);
    if (!text) return;
    const [, boundary, id = '', rest = ''] = BOUNDARY.exec(text.toWellFormed()) ?? [];
    if (boundary === 'B') {
      this.#giveUpSentence();
      this.#titles.end();
      this.#sentence = { id, rest: rest.trim(), line, lines: [] };
      this.#astray = this.#inTable = false;
    } else if (!this.#sentence) this.#readOutside(text, line);
    else if (boundary === 'E') {
      const fault = this.#readSentence(this.#sentence, rest.trim());
      if (fault) report(this.#context, 'error', fault.line, fault.cause);
      this.#sentence = null;
    } else this.#sentence.lines.push({ text, line });
  }

  end(): void {
    this.#giveUpSentence();
    this.#emitter.end();
  }

  #giveUpSentence(): void {
    if (this.#sentence)
      report(this.#context, 'error', this.#sentence.line, 'the sentence that starts here has no #EOS');
  }

  #readOutside(text: string, line: number): void {
    if (this.#inTable || /^\s*(?:%%|#FORMAT|#BOT)/.test(text)) {
      this.#inTable = /^\s*#BOT/.test(text) || (this.#inTable && !/^\s*#EOT/.test(text));
      if (isDamaged(text)) report(this.#context, 'warning', line, this.#context.damage);
      this.#emitter.keep(`${text.toWellFormed()}\n`);
    } else if (!this.#titles.takes(text, line) && !this.#astray) {
      this.#astray = true;
      report(this.#context, 'error', line, `${excerpt(text)} stands outside a sentence; is #BOS missing?`);
    }
  }

  #readSentence(
    { id, rest, line, lines }: { id: string; rest: string; line: number; lines: NumberedLine[] },
    closing: string,
  ): { line: number; cause: string } | null {
    const attributes: Attributes = { ...(rest && { opening: rest }), ...(closing && { closing }) };
    const rows: (Row & { line: number })[] = [];
    for (const { text, line } of lines) {
      const row = isDamaged(text) ? this.#context.damage : parseRow(text);
      if (typeof row !== 'string') rows.push({ ...row, line });
      else if (text.trimStart().startsWith('%%'))
        attributes.comments = `${attributes.comments ?? ''}${text.toWellFormed()}\n`;
      else return { line, cause: row };
    }
    const hasLemmas = rows[0]?.lemma !== undefined;
    const odd = rows.find(({ lemma }) => (lemma !== undefined) !== hasLemmas);
    if (odd) return { line: odd.line, cause: 'the row has a column more or less than the first row of the sentence' };
    if (hasLemmas) attributes.lemmas = '';

    // A word may look like the number of a phrase, but is nobody's parent.
    const parents = new Set(rows.flatMap(({ parent, secondary }) => [parent, ...secondary.map((edge) => edge.parent)]));
    const words: Word[] = [];
    const nodes = rows.map((row) =>
      row.first.startsWith('#') && row.first !== '#0' && parents.has(row.first.slice(1))
        ? toPhrase(row)
        : toLeaf(row, words),
    );
    const phrases = new Map(nodes.filter((node) => node.kind === 'phrase').map((phrase) => [phrase.name, phrase]));
    const roots: PhraseNode[] = [];
    for (const [index, { parent, line }] of rows.entries()) {
      const siblings = parent === '0' ? roots : phrases.get(parent)?.children;
      if (!siblings) return { line, cause: `the parent is ${parent}, but the sentence has no phrase #${parent}` };
      siblings.push(nodes[index]);
    }
    const cause = findGraphFault(roots, nodes.length);
    if (cause) return { line, cause };
    this.#emitter.add({ tree: { source: 'negra', roots, attributes }, words, id, line });
    return null;
  }
}

function marksOf(
  { edge, secondary, comment }: Row,
  attributes: Attributes,
): Omit<Phrase, 'kind' | 'label' | 'children'> {
  return {
    edge: edge === UNBOUND ? undefined : edge,
    secondary: secondary.length > 0 ? secondary : undefined,
    attributes: comment ? { ...attributes, comment } : attributes,
  };
}

function toPhrase(row: Row): PhraseNode {
  const { first, tag, morph, lemma = UNBOUND } = row;
  const attributes = { ...(morph !== UNBOUND && { morph }), ...(lemma !== UNBOUND && { lemma }) };
  return { kind: 'phrase', label: tag, name: first.slice(1), children: [], ...marksOf(row, attributes) };
}

function toLeaf(row: Row, words: Word[]): PhraseNode {
  const [lemma, xpos, feats] = [row.lemma ?? UNBOUND, row.tag, row.morph].map((value) =>
    value === UNBOUND ? BLANK : value,
  );
  return {
    kind: 'word',
    id: words.push({ ...bareWord(row.first), lemma, xpos, feats }),
    form: row.first,
    ...marksOf(row, {}),
  };
}
