import { api } from '../host/connection.ts';
import { useCorpora } from '../state/corpora.ts';
import { useNotices } from '../state/notices.ts';
import { usePlace } from '../state/place.ts';
import { text } from '../strings/review.ts';
import { describeStep } from '../strings/steps.ts';
import { useCursor } from './cursor.ts';
import { useSelection } from './phrases/selection.ts';
import { useQueue } from './queue.ts';
import { useSentence } from './sentence.ts';

/** Takes one step through the corpus's edit log, and goes to the word that it changed unless she has moved on. */
export function revert(way: 'undo' | 'redo'): Promise<void> {
  const sentence = useSentence();
  const notices = useNotices();
  const cursor = useCursor();
  const wordBefore = cursor.word;
  const corpus = useCorpora().current;

  async function step(): Promise<void> {
    const result = corpus && (await api[way]({ corpusId: corpus.id }));
    if (!result) return notices.tell(text.nothingTo[way]);
    const { view, edit, forms, sentences } = result;
    if (view) {
      const elsewhere = view.id !== sentence.view?.id;
      sentence.show(view);
      usePlace().go({ screen: 'review' });
      const movedOn = !elsewhere && (cursor.word !== wordBefore || cursor.gesture.kind !== 'idle');
      if ('word' in edit && !movedOn) cursor.select(edit.word);
      if ('node' in edit && !movedOn) useSelection().select(edit.node);
      if (edit.kind === 'split-sentence' || edit.kind === 'merge-sentences') useQueue().renew();
      else if (elsewhere || edit.kind === 'accept') useQueue().refresh();
    } else if (sentence.view) {
      await sentence.load(sentence.view.id);
    }
    notices.tell(text.revertedEdit(text.reverted[way], describeStep(edit, forms), sentences));
  }

  return sentence.whileSaving(sentence.inTurn(step));
}
