import { LIMITS } from '../../api/limits.ts';
import { BLANK, commentKey } from '../../treebank/sentence.ts';
import { COLUMNS } from './block.ts';

export const DECLARATION = 'global.columns';
/** Keeps the order of a file that did not start with the ten standard columns. */
export const SOURCE_COLUMNS = 'source_columns';

/** The columns of a CoNLL-U Plus file. Within Espalier a row always has the standard ten first, then the others. */
export class ColumnLayout {
  readonly declared: string[];
  readonly standard: string[];
  /** For each standard column, where the file has it, or -1. Null if the orders agree. */
  readonly #places: number[] | null;

  constructor(declared = COLUMNS) {
    const names = declared.map((name) => name.toUpperCase());
    const extras = names.flatMap((name, place) =>
      COLUMNS.includes(name) && names.indexOf(name) === place ? [] : place,
    );
    const places = [...COLUMNS.map((name) => names.indexOf(name)), ...extras];
    this.declared = declared;
    this.standard = [...COLUMNS, ...extras.map((place) => declared[place])];
    this.#places = places.every((place, index) => place === index) ? null : places;
  }

  static declaredIn(comment: string): ColumnLayout | null {
    const names = /^#\s*global\.columns\s*=\s*(\S.*)/.exec(comment)?.[1].trim().split(/\s+/);
    return names && names.length <= LIMITS.columns ? new ColumnLayout(names) : null;
  }

  toStandard(cells: string[], nextId: number): string[] {
    return this.#places?.map((place, index) => cells[place] ?? (index === 0 ? String(nextId) : BLANK)) ?? cells;
  }

  toDeclared(row: string[]): string[] {
    const places = this.#places;
    return places ? this.declared.map((_, place) => row[places.indexOf(place)]) : row;
  }

  /** The comments, with a declaration that is true of standard rows. */
  restate(comments: string[]): string[] {
    if (!this.#places) return comments;
    const restated = [
      `# ${DECLARATION} = ${this.standard.join(' ')}`,
      `# ${SOURCE_COLUMNS} = ${this.declared.join(' ')}`,
    ];
    return comments.flatMap((comment) => (commentKey(comment) === DECLARATION ? restated : comment));
  }
}
