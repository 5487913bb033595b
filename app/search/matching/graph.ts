// A sentence as the matcher reads it: a row of integers for each node, the anchor first, so that a word's row is
// its id. A row holds where its line starts in the CoNLL-U, then the head and, for each other column, a place in
// the lexicon that all graphs share. A cell is decoded when it is first asked for, since most never are.
import { emptySentence, parseConllu } from '../../formats/conllu/block.ts';
import { fittingPhrases } from '../../treebank/phrases/stored.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { ANCHOR_FORM } from '../features.ts';
import { numberNodes } from '../phrases/nodes.ts';
import { PackedTree } from '../phrases/packed.ts';
import { decode, type Lexicon } from './lexicon.ts';

/** Numbered as in CoNLL-U. */
export const COLUMN = { form: 1, lemma: 2, upos: 3, xpos: 4, feats: 5, deprel: 7, misc: 9 } as const;
const LINE = 0;
const HEAD = 6;
/** In the place of DEPS, which is not searched. */
const SUGGESTED = 8;
const WIDTH = 10;

export const NO_HEAD = -1;
const UNREAD = -2;

const [TAB, NEWLINE, HASH, ZERO, NINE] = [...'\t\n#09'].map((character) => character.charCodeAt(0));

/** In a corpus of phrases, a person has `decided` the whole tree or left some of it `open`. In any other it is a relic. */
export type Phrasing = 'decided' | 'open' | 'imported' | 'hidden';

export class Graph {
  /** The number of nodes: the words and the anchor. Those of the phrase tree come after them. */
  readonly size: number;
  readonly phrasing: Phrasing;
  readonly #conllu: Uint8Array;
  readonly #lexicon: Lexicon;
  readonly #cells: Int32Array;
  #tree: PackedTree | null = null;

  /** `conllu` is as `formatConllu` writes it, in UTF-8. */
  constructor(conllu: Uint8Array, lexicon: Lexicon, phrasing: Phrasing = 'imported') {
    const lines = [0];
    for (let at = 0; at < conllu.length; at++) {
      const start = at;
      while (conllu[at] >= ZERO && conllu[at] <= NINE) at++;
      if (at > start && conllu[at] === TAB) lines.push(start);
      at = conllu.indexOf(NEWLINE, at);
      if (at < 0) break;
    }
    this.size = lines.length;
    this.phrasing = phrasing;
    this.#conllu = conllu;
    this.#lexicon = lexicon;
    this.#cells = new Int32Array(WIDTH * this.size).fill(UNREAD);
    for (let node = 0; node < this.size; node++) this.#cells[node * WIDTH + LINE] = lines[node];
  }

  /** The comments alone. */
  get heading(): Sentence {
    const conllu = this.#conllu;
    let end = 0;
    while (conllu[end] === HASH) end = conllu.indexOf(NEWLINE, end) + 1 || conllu.length;
    return end === 0 ? emptySentence() : parseConllu(decode(conllu.subarray(0, end)));
  }

  /** Read when it is first asked for. */
  get tree(): PackedTree {
    if (this.#tree) return this.#tree;
    const tree = this.phrasing === 'hidden' ? null : fittingPhrases(parseConllu(decode(this.#conllu)));
    return (this.#tree = new PackedTree(numberNodes(tree, this.size - 1), this.#lexicon));
  }

  text(node: number, column: number): string {
    if (node === 0 || node >= this.size) return node === 0 && column === COLUMN.form ? ANCHOR_FORM : BLANK;
    const cell = node * WIDTH + column;
    if (this.#cells[cell] === UNREAD) this.#cells[cell] = this.#place(node, column);
    return this.#lexicon.texts[this.#cells[cell]];
  }

  head(node: number): number {
    if (node === 0 || node >= this.size) return NO_HEAD;
    const cell = node * WIDTH + HEAD;
    if (this.#cells[cell] === UNREAD) this.#cells[cell] = this.#readHead(node);
    return this.#cells[cell];
  }

  /** Puts a value that nobody has decided in the place of the word's own. */
  suggestText(node: number, column: number, text: string): void {
    this.#cells[node * WIDTH + column] = this.#lexicon.placeText(text);
    if (text !== BLANK) this.#cells[node * WIDTH + SUGGESTED] = 1;
  }

  suggestHead(node: number, head: number | null): void {
    this.#cells[node * WIDTH + HEAD] = this.#asHead(head ?? NO_HEAD);
    this.#cells[node * WIDTH + SUGGESTED] = 1;
  }

  /** Whether the word has its place in the tree, and none of its values is a suggestion. */
  isDecided(node: number): boolean {
    if (this.phrasing === 'decided' || this.phrasing === 'open') return node > 0 && this.phrasing === 'decided';
    return this.head(node) !== NO_HEAD && this.#cells[node * WIDTH + SUGGESTED] === UNREAD;
  }

  #asHead(head: number): number {
    return head >= 0 && head < this.size ? head : NO_HEAD;
  }

  #readHead(node: number): number {
    const conllu = this.#conllu;
    let at = this.#startOf(node, HEAD);
    let head = 0;
    for (; conllu[at] >= ZERO && conllu[at] <= NINE; at++) head = 10 * head + conllu[at] - ZERO;
    return conllu[at] === TAB ? this.#asHead(head) : NO_HEAD;
  }

  #place(node: number, column: number): number {
    const conllu = this.#conllu;
    const start = this.#startOf(node, column);
    let end = start;
    while (end < conllu.length && conllu[end] !== TAB && conllu[end] !== NEWLINE) end++;
    return this.#lexicon.placeBytes(conllu, start, end);
  }

  #startOf(node: number, column: number): number {
    const conllu = this.#conllu;
    let start = this.#cells[node * WIDTH + LINE];
    for (let passed = 0; passed < column && start < conllu.length; start++) if (conllu[start] === TAB) passed++;
    return start;
  }
}
