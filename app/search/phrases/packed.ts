// The nodes of `nodes.ts` as the matcher reads them: a row of integers each, with places in the lexicon for texts.
import type { Lexicon } from '../matching/lexicon.ts';
import { NO_PARENT, type TreeNode } from './nodes.ts';

const [PARENT, START, END, FIRST, LAST, CHILDREN, LABEL, EDGE, EMPTY] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const WIDTH = 9;
const NO_TEXT = -1;

export class PackedTree {
  readonly size: number;
  readonly #cells: Int32Array;
  readonly #lexicon: Lexicon;

  constructor(nodes: TreeNode[], lexicon: Lexicon) {
    const cells = (this.#cells = new Int32Array(WIDTH * nodes.length));
    const place = (text: string | undefined): number => (text ? lexicon.placeText(text) : NO_TEXT);
    this.size = nodes.length;
    this.#lexicon = lexicon;
    nodes.forEach(({ source, label, parent, start, end, first, last }, node) => {
      const row = node * WIDTH;
      cells[row + PARENT] = parent;
      cells[row + START] = start;
      cells[row + END] = end;
      cells[row + FIRST] = first;
      cells[row + LAST] = last;
      cells[row + LABEL] = place(label);
      cells[row + EDGE] = place(source?.edge);
      cells[row + EMPTY] = place(source?.kind === 'empty' ? source.text : undefined);
      if (parent !== NO_PARENT) cells[parent * WIDTH + CHILDREN]++;
    });
  }

  parent(node: number): number {
    return this.#cells[node * WIDTH + PARENT];
  }

  start(node: number): number {
    return this.#cells[node * WIDTH + START];
  }

  end(node: number): number {
    return this.#cells[node * WIDTH + END];
  }

  first(node: number): number {
    return this.#cells[node * WIDTH + FIRST];
  }

  last(node: number): number {
    return this.#cells[node * WIDTH + LAST];
  }

  children(node: number): number {
    return this.#cells[node * WIDTH + CHILDREN];
  }

  label(node: number): string | undefined {
    return this.#text(node, LABEL);
  }

  edge(node: number): string | undefined {
    return this.#text(node, EDGE);
  }

  /** The text of an empty element, with its index. */
  empty(node: number): string | undefined {
    return this.#text(node, EMPTY);
  }

  dominates(above: number, below: number): boolean {
    for (let node = this.parent(below); node !== NO_PARENT; node = this.parent(node)) if (node === above) return true;
    return false;
  }

  #text(node: number, column: number): string | undefined {
    const place = this.#cells[node * WIDTH + column];
    return place === NO_TEXT ? undefined : this.#lexicon.texts[place];
  }
}
