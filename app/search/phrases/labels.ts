import { splitLabel } from '../../treebank/phrases/tree.ts';

/** `NP-SBJ-1=2;x` has the category NP, the function SBJ, the index 1, the gap index 2 and the remark `;x`. */
export interface LabelParts {
  category: string;
  functions: string[];
  index: string | undefined;
  gap: string | undefined;
  remark: string;
}

export function labelParts(label: string): LabelParts {
  const [main] = label.startsWith('-') ? [label] : label.split(/(?<=.);/);
  const { category, functions } = splitLabel(main);
  const [index, gap] = [/.-(\d+)(?=$|[-=])/, /.=(\d+)(?=$|[-=])/].map((pattern) => pattern.exec(main)?.[1]);
  // A tag such as `;` or `=` is all category.
  return category
    ? { category, functions, index, gap, remark: label.slice(main.length) }
    : { ...NO_PARTS, category: label };
}

const NO_PARTS = { functions: [], index: undefined, gap: undefined, remark: '' };

export function joinLabel({ category, functions, index, gap, remark }: LabelParts): string {
  return [category, ...functions].join('-') + (gap ? `=${gap}` : '') + (index ? `-${index}` : '') + remark;
}

/** `*T*-1` has the form `*T*` and the index 1. */
export function emptyParts(text: string): { form: string; index: string | undefined } {
  const [, form = text, index] = /^(.+)-(\d+)$/.exec(text) ?? [];
  return { form, index };
}
