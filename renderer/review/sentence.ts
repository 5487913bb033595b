import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { isEdit, type Change } from '../../app/api/steps.ts';
import type { SentenceView } from '../../app/api/views.ts';
import { shownSuggestion } from '../../app/treebank/analysis.ts';
import { applyEdit } from '../../app/treebank/edits.ts';
import { api } from '../host/connection.ts';
import { onCorpusChange, useCorpora } from '../state/corpora.ts';
import { messageOf, useNotices } from '../state/notices.ts';
import { usePlace } from '../state/place.ts';
import { useSaving } from '../state/saving.ts';
import { text } from '../strings/review.ts';
import { timeRedraw } from './timing.ts';

class NotSaved extends Error {}

/** The open sentence. Every step that changes it waits its turn in one line, and no core event is such a step. */
export const useSentence = defineStore('sentence', () => {
  const corpora = useCorpora();
  const notices = useNotices();
  const place = usePlace();
  const saving = useSaving();

  const view = shallowRef<SentenceView | null>(null);
  /** The words whose arcs moved without being asked to. */
  const moved = shallowRef<number[]>([]);
  const steps = shallowRef(0);
  const forms = computed(() => view.value?.analysis.sentence.words.map((word) => word.form) ?? []);
  let line = Promise.resolve();
  let failures = 0;

  onCorpusChange(() => (view.value = null));

  function inTurn(step: () => Promise<void>): Promise<void> {
    steps.value++;
    line = line
      .then(step)
      .catch(notices.fail)
      .finally(() => steps.value--);
    return line;
  }

  function show(next: SentenceView | null, edited?: number): void {
    const corpusId = corpora.current?.id;
    if (corpusId === undefined || (next && next.corpusId !== corpusId)) return;
    moved.value = next && next.id === view.value?.id ? movedWords(view.value, next).filter((id) => id !== edited) : [];
    if (next?.id !== place.current.sentenceIds[corpusId]) place.rememberSentence(corpusId, next?.id);
    view.value = next;
  }

  async function load(sentenceId: number | null): Promise<void> {
    show(sentenceId === null ? null : await api.openSentence({ sentenceId }));
  }

  /** Takes a step on the sentence now on screen, unless another has replaced it or an earlier edit has failed by then. */
  function onSentence(step: (current: SentenceView) => Promise<void>): Promise<void> {
    const [meant, corpus, failuresBefore] = [view.value?.id, corpora.key, failures];
    return inTurn(async () => {
      if (meant === undefined || failures !== failuresBefore) return;
      if (view.value?.id === meant && corpora.key === corpus) await step(view.value);
      else notices.tell(text.ignoredKey);
    });
  }

  /** Throws what refuses the change, or keeps it from the disk. */
  async function save(current: SentenceView, change: Change): Promise<void> {
    const { id: sentenceId, revision, runId, analysis } = current;
    if (isEdit(change)) applyEdit(analysis, change);
    try {
      const shown = shownSuggestion(analysis);
      const saved = await api.editSentence({ sentenceId, revision, runId, edit: change, shown });
      if (saving.failed) notices.dismiss();
      saving.failed = false;
      show(saved, change.kind === 'attach' ? change.word : undefined);
    } catch (error) {
      failures++;
      await load(sentenceId).catch(() => undefined); // The first error says what is wrong.
      // An edit has passed its checks above. Any other change meets them only in the core, and may just be refused.
      if (!isEdit(change)) throw error;
      saving.failed = true;
      throw new NotSaved(text.notSaved(messageOf(error)));
    }
  }

  /** An edit given as a function sees the result of the edits before it. `then` runs in the same turn, once saved. */
  function edit(change: Change | ((current: SentenceView) => Change), then?: () => Promise<void>): Promise<void> {
    const redrawn = timeRedraw();
    return whileSaving(
      onSentence(async (current) => {
        let made: Change;
        try {
          made = typeof change === 'function' ? change(current) : change;
          await save(current, made);
        } catch (error) {
          return error instanceof NotSaved ? notices.fail(error) : notices.tell(messageOf(error));
        }
        await redrawn({ kind: made.kind, words: current.words });
        await then?.();
      }),
    );
  }

  /** For a form, which shows a failure itself and keeps what she typed. */
  async function submit(change: Change): Promise<void> {
    let outcome = (): Promise<void> => Promise.reject(new Error(text.sentenceChanged));
    await whileSaving(
      onSentence(async (current) => {
        const saved = save(current, change);
        outcome = () => saved;
        await saved.catch(() => undefined);
      }),
    );
    return outcome();
  }

  function whileSaving(step: Promise<void>): Promise<void> {
    saving.pending++;
    return step.finally(() => saving.pending--);
  }

  return {
    view,
    moved,
    forms,
    busy: computed(() => steps.value > 0),
    inTurn,
    onSentence,
    whileSaving,
    show,
    load,
    edit,
    submit,
  };
});

function movedWords(before: SentenceView, after: SentenceView): number[] {
  const { words } = before.analysis.sentence;
  if (before.words !== after.words) return [];
  return after.analysis.sentence.words.flatMap(({ head }, index) => (head === words[index].head ? [] : [index + 1]));
}
