/**
 * A phrase tree over the words of a sentence. Words are named by id, so a phrase may have gaps (crossing branches).
 * Tags and lemmas are not repeated here: they belong to the sentence's words.
 */
export interface PhraseTree {
  /** The format that it came in, or null if it was made here. */
  source: PhraseFormat | null;
  /** Usually one. Punctuation, say, may be attached to no phrase. */
  roots: PhraseNode[];
  attributes: Attributes;
}

export const PHRASE_FORMATS = ['brackets', 'tiger', 'negra'] as const;
export type PhraseFormat = (typeof PHRASE_FORMATS)[number];

/** What a format holds and only its writer understands. */
export type Attributes = Record<string, string>;

export type PhraseNode = Phrase | WordLeaf | EmptyLeaf;

interface Annotated {
  /** The grammatical function on the edge to the parent. */
  edge?: string;
  /** What secondary edges call this node. */
  name?: string;
  secondary?: { label: string; parent: string }[];
  attributes?: Attributes;
}

export interface Phrase extends Annotated {
  kind: 'phrase';
  /** With its function tags and index, as in `NP-SBJ-1`. Empty for an unlabelled bracket. */
  label: string;
  children: PhraseNode[];
  /** Only while the tree is open for editing. No notation or format holds it. */
  suggested?: boolean;
}

export interface WordLeaf extends Annotated {
  kind: 'word';
  id: number;
  /** As it was when the tree was made, to tell whether the tree still fits. */
  form: string;
}

/** A leaf that is no word: a trace, an empty subject, the text of an ID or CODE node. */
interface EmptyLeaf extends Annotated {
  kind: 'empty';
  text: string;
}

/** Trees are walked by recursion, so none may be deeper. */
export const DEEPEST = 1200;

/** Every node, each after its children. */
export function listNodes(roots: PhraseNode[]): PhraseNode[] {
  const nodes: PhraseNode[] = [];
  const waiting = [...roots];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    if (node.kind === 'phrase') for (const child of node.children) waiting.push(child);
  }
  return nodes.reverse();
}

export function listWords(roots: PhraseNode[]): WordLeaf[] {
  return listNodes(roots).filter((node) => node.kind === 'word');
}

/** `NP-SBJ-1` is an NP with the function SBJ. */
export function splitLabel(label: string): { category: string; functions: string[] } {
  const [category, ...rest] = label.startsWith('-') ? [label] : label.split(';')[0].split(/[-=]/);
  return { category, functions: rest.filter((part) => !/^\d*$/.test(part)) };
}

/** The function on the edge above a node. TIGER and NEGRA write `--` where there is none. */
export function edgeOf({ edge }: PhraseNode): string | undefined {
  return edge === '--' ? undefined : edge || undefined;
}

/** The labels that files keep for nodes that say nothing of the syntax. */
export const BOOKKEEPING_LABELS = ['ID', 'CODE', 'METADATA'];
