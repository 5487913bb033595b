/** Grew's value for a key that a match does not have. */
export const NO_VALUE = '__undefined__';

/** The matches whose keys have these values. */
export interface Group {
  values: string[];
  count: number;
}
