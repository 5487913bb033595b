import { nextTick } from 'vue';
import { useCorpora } from '../state/corpora.ts';
import { usePlace } from '../state/place.ts';
import { useCursor } from './cursor.ts';
import { useSentence } from './sentence.ts';

export async function openInReview(sentenceId: number, word?: number): Promise<void> {
  const [corpus, place, sentence] = [useCorpora().current, usePlace(), useSentence()];
  if (!corpus) return;
  sentence.show(null);
  place.rememberSentence(corpus.id, sentenceId);
  place.go({ screen: 'review' });
  await nextTick(); // Review has now asked for the sentence, so the next step comes after its arrival.
  await sentence.inTurn(async () => {
    if (word && sentence.view?.id === sentenceId) useCursor().select(word);
  });
}
