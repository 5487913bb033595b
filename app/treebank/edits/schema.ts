import { z } from 'zod';
import { ROLES } from '../analysis.ts';
import { NODE_KINDS } from '../phrases/outline.ts';
import { FIELDS } from '../rows.ts';

const word = z.int().min(1);
/** The place after a word; 0 is before the first. */
const after = z.int().min(0);
/** An ID as in the file: `3`, `3-4` or `3.1`. */
const row = z.string();
const typed = z.string();
const node = z.object({ kind: z.enum(NODE_KINDS), label: z.string(), first: word, last: after, rank: z.int().min(0) });

const phraseEdits = [
  /** A phrase over the words from `first` to `last`. */
  z.object({ kind: z.literal('bracket'), first: word, last: word, label: typed }),
  z.object({ kind: z.literal('wrap'), node, label: typed }),
  z.object({ kind: z.literal('relabel'), node, label: typed }),
  z.object({ kind: z.literal('function-tag'), node, tag: typed }),
  /** Null is the top of the tree. */
  z.object({ kind: z.literal('move-node'), node, parent: node.nullable() }),
  z.object({ kind: z.literal('dissolve'), node }),
  z.object({ kind: z.literal('part-of-speech'), word, tag: typed }),
  z.object({ kind: z.literal('pin-node'), node, pinned: z.boolean() }),
  z.object({ kind: z.literal('unpin-phrases') }),
  z.object({ kind: z.literal('add-empty'), node, side: z.enum(['before', 'after']), text: typed }),
  z.object({ kind: z.literal('change-empty'), node, text: typed }),
  z.object({ kind: z.literal('remove-empty'), node }),
  /** With no other, the node loses its index. */
  z.object({ kind: z.literal('coindex'), node, other: node.nullable() }),
] as const;
export type PhraseEdit = z.infer<(typeof phraseEdits)[number]>;

export const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('attach'), word, head: z.int().min(0) }),
  z.object({ kind: z.literal('label'), word, label: typed }),
  z.object({ kind: z.literal('tag'), word, tag: typed }),
  z.object({ kind: z.literal('pin'), word, pinned: z.boolean() }),
  z.object({ kind: z.literal('accept') }),
  z.object({ kind: z.literal('flag'), note: typed.nullable() }),
  z.object({ kind: z.literal('role'), role: z.enum(ROLES) }),

  z.object({
    kind: z.literal('cell'),
    word,
    column: z.enum(['form', 'lemma', 'xpos', 'feats', 'deps', 'misc']),
    value: typed,
  }),
  z.object({ kind: z.literal('gloss'), word, gloss: typed }),
  z.object({ kind: z.literal('fields'), row, values: z.partialRecord(z.enum(FIELDS), typed) }),
  z.object({ kind: z.literal('comments'), comments: z.array(typed) }),

  z.object({ kind: z.literal('insert-word'), after, form: typed }),
  z.object({ kind: z.literal('delete-word'), word }),
  /** With `token`, the old form stays in the text as a multiword token over the new words. */
  z.object({ kind: z.literal('split-word'), word, forms: z.array(typed), token: z.boolean() }),
  z.object({ kind: z.literal('merge-words'), word }),
  z.object({ kind: z.literal('add-token'), word, last: word, form: typed }),
  z.object({ kind: z.literal('remove-token'), word }),
  z.object({ kind: z.literal('add-node'), after, form: typed }),
  z.object({ kind: z.literal('remove-node'), row }),

  ...phraseEdits,
]);
export type Edit = z.infer<typeof editSchema>;
