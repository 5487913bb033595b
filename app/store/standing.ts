import type { Status } from '../api/requests.ts';
import {
  findPinFault,
  isPhrased,
  type Analysis,
  type Role,
  type Structure,
  type TreeUse,
} from '../treebank/analysis.ts';
import { pinnedBracketing } from '../treebank/phrases/bracketing.ts';
import { fittingPhrases } from '../treebank/phrases/stored.ts';
import type { Sentence } from '../treebank/sentence.ts';
import { isCompleteTree } from '../treebank/tree.ts';

/** Worded as in the index `unfinished_sentences`, or SQLite would not use it. */
export const UNFINISHED = "status NOT IN ('accepted', 'trusted')";
export const FINISHED = "status IN ('accepted', 'trusted')";

/** What lists, counts and queues know of a sentence without reading it. */
export interface Standing {
  status: Status;
  role: Role | null;
  flagged: number;
  fullyPinned: number;
  importedTree: TreeUse | null;
  words: number;
  taggedWords: number;
}

/** What an imported tree is for. A partial one is for nothing, and a broken one is no reference. */
export function importedTreeOf(
  sentence: Sentence,
  trees: TreeUse,
  structure: Structure = 'dependencies',
): TreeUse | null {
  if (structure === 'phrases') return fittingPhrases(sentence) && trees;
  const heads = sentence.words.map((word) => word.head);
  return (trees === 'reference' ? isCompleteTree(heads) : !heads.includes(null)) ? trees : null;
}

/** How far the work on a corpus's kind of tree has come. */
interface Progress {
  broken: boolean;
  begun: boolean;
  whole: boolean;
  accepted: boolean;
  /** Whether each word's tag is pinned. */
  tags: boolean[];
  labelled: boolean;
}

export function standingOf(analysis: Analysis, importedTree: TreeUse | null, edited: boolean): Standing {
  const progress = progressOf(analysis);
  const { begun, whole, labelled, tags } = progress;
  return {
    status: statusOf(progress, importedTree, edited),
    role: begun ? analysis.role : null,
    flagged: Number(analysis.note !== null),
    fullyPinned: Number(whole && labelled && !tags.includes(false)),
    importedTree,
    words: tags.length,
    taggedWords: tags.filter(Boolean).length,
  };
}

function progressOf(analysis: Analysis): Progress {
  if (isPhrased(analysis)) {
    const { whole, accepted, tags } = analysis.phrases;
    return {
      broken: false,
      begun: whole || pinnedBracketing(analysis) !== null,
      whole,
      accepted,
      tags,
      labelled: true,
    };
  }
  const { pins, accepted } = analysis;
  return {
    broken: findPinFault(analysis) !== null,
    begun: pins.some(({ head }) => head),
    whole: pins.every(({ head }) => head),
    accepted,
    tags: pins.map(({ tag }) => tag),
    labelled: pins.every(({ label }) => label),
  };
}

function statusOf({ broken, accepted, whole }: Progress, importedTree: TreeUse | null, edited: boolean): Status {
  if (broken) return 'broken';
  if (accepted) return 'accepted';
  if (importedTree === 'trusted' && whole) return 'trusted';
  return edited ? 'edited' : 'untouched';
}
