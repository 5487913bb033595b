/** The actions that change a sentence's words, or where it ends. */
import type { Change } from '../../app/api/steps.ts';
import { nodeId } from '../../app/treebank/rows.ts';
import { tokenOf, type Sentence } from '../../app/treebank/sentence.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/editing.ts';
import { describeStep } from '../strings/steps.ts';
import type { EditorAction } from './keys.ts';
import { useQueue } from './queue.ts';
import { useSentence } from './sentence.ts';
import { useWorkbench } from './workbench.ts';

export function reshape(action: EditorAction, word: number, sentence: Sentence): unknown {
  const workbench = useWorkbench();
  switch (action) {
    case 'edit-word':
    case 'enhanced':
      return workbench.openRow(String(word), action === 'enhanced');
    case 'insert-after':
    case 'insert-before':
    case 'split-word':
      return workbench.open(action);
    case 'delete-word':
    case 'merge-words':
    case 'split-sentence':
      return changeAtOnce({ kind: action, word });
    case 'token': {
      const token = tokenOf(sentence, word);
      if (token) return workbench.openRow(`${token.first}-${token.last}`);
      return word < sentence.words.length ? workbench.open('token') : useNotices().tell(text.noTokenAtEnd);
    }
    case 'add-node':
      return addNode(word);
    case 'edit-node': {
      const node = sentence.emptyNodes.find(({ after }) => after >= word) ?? sentence.emptyNodes.at(0);
      return node ? workbench.openRow(nodeId(node)) : useNotices().tell(text.noNode);
    }
    default:
      return undefined;
  }
}

/** One key does it, without a question, so a notice says what it was and how to take it back. */
export function changeAtOnce(change: Change): Promise<void> {
  const sentence = useSentence();
  let forms: string[] = [];
  return sentence.edit(
    () => {
      ({ forms } = sentence);
      return change;
    },
    async () => {
      useNotices().tell(text.undoable(describeStep(change, forms)));
      if (change.kind === 'split-sentence' || change.kind === 'merge-sentences') useQueue().renew();
    },
  );
}

function addNode(after: number): Promise<void> {
  const sentence = useSentence();
  return sentence.edit({ kind: 'add-node', after, form: '' }, async () => {
    const node = sentence.view?.analysis.sentence.emptyNodes.findLast((candidate) => candidate.after === after);
    if (!node) return;
    useWorkbench().target = { id: nodeId(node), atDeps: false };
    useDialogs().open('row');
  });
}
