import type { Step } from '../../app/api/steps.ts';
import type { NodeName } from '../../app/treebank/phrases/outline.ts';
import { text as shell } from './shell.ts';

const ROOT = 'the root';

/** Quotes a word, isolated so that its direction cannot reorder the sentence around it. */
export function quoted(form: string): string {
  return `“\u2068${form}\u2069”`;
}

/** `forms` are the sentence's words before the step. */
export function describeStep(step: Step, forms: string[]): string {
  const word = (id: number): string => quoted(forms[id - 1] ?? String(id));
  const stretch = (first: number, last: number): string =>
    quoted((last - first < 3 ? forms.slice(first - 1, last) : [forms[first - 1], '…', forms[last - 1]]).join(' '));
  const node = ({ kind, label, first, last }: NodeName): string =>
    kind === 'word' ? word(first) : first > last ? label : `${label} ${stretch(first, last)}`;
  switch (step.kind) {
    case 'attach':
      return `Attached ${word(step.word)} to ${step.head ? word(step.head) : ROOT}`;
    case 'label':
      return `Labelled ${word(step.word)} ${step.label}`;
    case 'tag':
    case 'part-of-speech':
      return `Tagged ${word(step.word)} ${step.tag}`;
    case 'pin':
      return `${step.pinned ? 'Pinned' : 'Unpinned'} ${word(step.word)}`;
    case 'accept':
      return 'Accepted';
    case 'flag':
      return step.note === null ? 'Removed the flag' : 'Flagged';
    case 'role':
      return `Role: ${shell.roles[step.role]}`;
    case 'cell':
      return `Changed ${step.column.toUpperCase()} of ${word(step.word)}`;
    case 'gloss':
      return `Glossed ${word(step.word)} ${quoted(step.gloss)}`;
    case 'fields': {
      const name = /^\d+$/.test(step.row) ? word(Number(step.row)) : step.row;
      return `Changed ${Object.keys(step.values).join(', ').toUpperCase()} of ${name}`;
    }
    case 'comments':
      return 'Changed the comments';
    case 'insert-word':
      return `Inserted ${quoted(step.form)}`;
    case 'delete-word':
      return `Deleted ${word(step.word)}`;
    case 'split-word':
      return `Split ${word(step.word)}`;
    case 'merge-words':
      return `Merged ${word(step.word)} and ${word(step.word + 1)}`;
    case 'add-token':
      return `Made the token ${quoted(step.form)}`;
    case 'remove-token':
      return `Removed the token over ${word(step.word)}`;
    case 'add-node':
      return 'Added an empty node';
    case 'remove-node':
      return `Deleted the empty node ${step.row}`;
    case 'bracket':
      return `Bracketed ${stretch(step.first, step.last)} as ${step.label}`;
    case 'wrap':
      return `Put ${step.label} over ${node(step.node)}`;
    case 'relabel':
      return `Labelled ${node(step.node)} ${step.label}`;
    case 'function-tag':
      return `Function ${step.tag} of ${node(step.node)}`;
    case 'move-node':
      return `Moved ${node(step.node)} ${step.parent ? `under ${step.parent.label}` : 'to the top'}`;
    case 'dissolve':
      return `Dissolved ${node(step.node)}`;
    case 'pin-node':
      return `${step.pinned ? 'Pinned' : 'Unpinned'} ${node(step.node)}`;
    case 'unpin-phrases':
      return 'Unpinned the phrases';
    case 'add-empty':
      return `Added ${step.text} ${step.side} ${node(step.node)}`;
    case 'change-empty':
      return `Changed ${step.node.label} to ${step.text}`;
    case 'remove-empty':
      return `Deleted ${step.node.label}`;
    case 'coindex':
      return step.other
        ? `Co-indexed ${node(step.node)} and ${node(step.other)}`
        : `Took the index off ${node(step.node)}`;
    case 'source':
      return 'Changed the source';
    case 'restore':
      return step.stepId === null ? 'Restored it as imported' : 'Restored an earlier state';
    case 'split-sentence':
      return `Split the sentence before ${word(step.word)}`;
    case 'merge-sentences':
      return 'Merged two sentences';
    case 'rewrite':
      return 'Rewrote by a rule';
    case 'adjudicate':
      return `Adjudicated against ${quoted(step.source)}`;
  }
}
