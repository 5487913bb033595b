import { splitLabel } from '../../treebank/phrases/tree.ts';

/** `NP-SBJ=2-1` has the category NP, the function SBJ, the gap index 2 and the index 1. */
export interface LabelParts {
  category: string;
  functions: string[];
  index?: string;
  gap?: string;
}

export function labelParts(label: string): LabelParts {
  const { category, functions } = splitLabel(label);
  // A tag such as `;` or `=` is all category.
  if (!category) return { category: label, functions: [] };
  const [index, gap] = [/^[^;]+-(\d+)(?=$|[-=;])/, /^[^;]+=(\d+)(?=$|[-=;])/].map((mark) => mark.exec(label)?.[1]);
  return { category, functions, index, gap };
}

/** `*T*-1` has the form `*T*` and the index 1. */
export function emptyParts(text: string): { form: string; index: string | undefined } {
  const [, form = text, index] = /^(.+)-(\d+)$/.exec(text) ?? [];
  return { form, index };
}
