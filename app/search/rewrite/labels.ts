// What commands can change in a phrase tree: a label or its parts, and in TIGER and NEGRA trees the edge above a node.
import type { LabelChange } from '../../api/search.ts';
import { isPhrased, type Analysis } from '../../treebank/analysis.ts';
import { EditError } from '../../treebank/edits.ts';
import { relabel } from '../../treebank/edits/brackets.ts';
import { cleanLabel } from '../../treebank/edits/cleaning.ts';
import { editPhrases, pin } from '../../treebank/edits/phrase-draft.ts';
import { marksOf } from '../../treebank/phrases/labels.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import { fittingPhrases } from '../../treebank/phrases/stored.ts';
import { isGraph } from '../../treebank/phrases/working.ts';
import { BLANK, type Word } from '../../treebank/sentence.ts';
import { labelParts, type LabelParts } from '../phrases/labels.ts';
import { numberNodes, type TreeNode } from '../phrases/nodes.ts';
import type { Spot } from './changes.ts';

export const LABEL_FEATURES = ['label', 'cat', 'function'];

export interface RewrittenTree {
  nodes: TreeNode[];
  /** Functions stand on the edges, not in the labels. */
  hasEdges: boolean;
}

interface WordDraft {
  words: Word[];
  set(spot: Spot, value: string | null): void;
}

export const labelSpot = ({ node, field }: Pick<LabelChange, 'node' | 'field'>): string => `${node} ${field}`;

/** Null in a corpus of dependencies, whose phrase trees stay as they were imported. */
export function rewrittenTree(analysis: Analysis): RewrittenTree | null {
  if (!isPhrased(analysis)) return null;
  const tree = fittingPhrases(analysis.sentence);
  return { nodes: numberNodes(tree, analysis.sentence.words.length), hasEdges: tree !== null && isGraph(tree) };
}

/** The labels of a sentence while the commands of one match work on them. A word's label is its tag. */
export class LabelDraft {
  readonly #draft: WordDraft;
  readonly #given: RewrittenTree | null;
  readonly #changes = new Map<string, LabelChange>();

  constructor(draft: WordDraft, tree: RewrittenTree | null) {
    this.#draft = draft;
    this.#given = tree;
  }

  get(node: number, feature: string): string | null {
    const label = this.#read(node, 'label');
    if (feature === 'function') return this.functions(node).join('-') || null;
    return feature === 'cat' && label !== null ? labelParts(label).category : label;
  }

  set(node: number, feature: string, value: string | null): void {
    if (feature === 'function') return this.setFunctions(node, value === null ? [] : [value]);
    if (value === null) throw new EditError('A node needs a label.');
    if (feature === 'cat') return this.#writeParts(node, { category: value });
    // As in the editor, an index stays unless another is given.
    this.#write(node, 'label', marksOf(value) ? value : value + marksOf(this.#read(node, 'label') ?? ''));
  }

  functions(node: number): string[] {
    if (!this.#tree.hasEdges) return labelParts(this.#read(node, 'label') ?? '').functions;
    const edge = this.#read(node, 'edge');
    return edge === null || edge === '--' ? [] : [edge];
  }

  setFunctions(node: number, functions: string[]): void {
    if (functions.join() === this.functions(node).join()) return;
    if (!this.#tree.hasEdges) return this.#writeParts(node, { functions });
    if (functions.length > 1) throw new EditError('An edge has only one function.');
    this.#write(node, 'edge', functions.at(0) ?? null);
  }

  changes(): LabelChange[] {
    return [...this.#changes.values()].filter(({ before, after }) => before !== after);
  }

  get #tree(): RewrittenTree {
    if (!this.#given) throw new EditError('This corpus has dependency trees. Switch it to phrases first.');
    return this.#given;
  }

  #read(node: number, field: LabelChange['field']): string | null {
    const word = this.#draft.words.at(node - 1);
    if (word && field === 'label') return partOfSpeech(word) === BLANK ? null : partOfSpeech(word);
    const { label, source } = this.#tree.nodes[node];
    const change = this.#changes.get(labelSpot({ node, field }));
    return change ? change.after : (field === 'label' ? label : source?.edge) || null;
  }

  #writeParts(node: number, parts: Partial<LabelParts>): void {
    const label = this.#read(node, 'label') ?? '';
    const { category, functions } = { ...labelParts(label), ...parts };
    if (!category) throw new EditError('A word needs a tag before it can have a function.');
    this.#write(node, 'label', [category, ...functions].join('-') + marksOf(label));
  }

  #write(node: number, field: LabelChange['field'], after: string | null): void {
    if (after !== null && cleanLabel(after) !== after) throw new EditError(`“${after}” cannot be a label.`);
    if (node <= this.#draft.words.length && field === 'label')
      return this.#draft.set({ word: node, field: 'xpos', key: null }, after);
    if (this.#tree.nodes[node].source?.kind === 'empty') throw new EditError('An empty element cannot be relabelled.');
    const spot = labelSpot({ node, field });
    const { before = this.#read(node, field) } = this.#changes.get(spot) ?? {};
    this.#changes.set(spot, { node, field, before, after });
  }
}

/** What is changed is pinned. */
export function applyLabelChanges(analysis: Analysis, changes: LabelChange[]): Analysis {
  if (changes.length === 0) return analysis;
  const edited = structuredClone(analysis);
  editPhrases(edited, (draft) => {
    const nodes = numberNodes({ roots: [draft.tree.top] }, draft.words.length);
    for (const { node, field, after } of changes) {
      const item = draft.items.find((candidate) => candidate.node === nodes[node].source);
      if (!item) throw new EditError('A node inside an empty element cannot be relabelled.');
      if (field === 'edge') item.node.edge = after ?? undefined;
      else if (item.kind === 'phrase') relabel(draft, item, after ?? '');
      else if (item.node.kind === 'phrase') item.node.label = after ?? '';
      pin(item);
    }
  });
  return edited;
}
