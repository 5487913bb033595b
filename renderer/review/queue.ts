import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { DEFAULT_QUEUE_ORDER, type QueueOrder } from '../../app/api/requests.ts';
import type { SentenceRow } from '../../app/api/views.ts';
import { api } from '../host/connection.ts';
import { onCorpusChange, useCorpora } from '../state/corpora.ts';
import { useNotices } from '../state/notices.ts';
import { usePlace } from '../state/place.ts';
import { useSentence } from './sentence.ts';

const LENGTH = 6;

/** Which sentence comes next, and the steps that lead there. */
export const useQueue = defineStore('queue', () => {
  const corpora = useCorpora();
  const notices = useNotices();
  const place = usePlace();
  const sentence = useSentence();

  const order = useLocalStorage<QueueOrder>('espalier.order', DEFAULT_QUEUE_ORDER, { listenToStorageChanges: false });
  const rows = shallowRef<SentenceRow[]>([]);
  const skipped = shallowRef<number[]>([]);
  const seed = Math.floor(Math.random() * 2 ** 31);
  const upcoming = computed(() => rows.value.filter(({ id }) => id !== sentence.view?.id));
  let asked = 0;

  onCorpusChange(() => (rows.value = skipped.value = []));

  async function ask(): Promise<SentenceRow[]> {
    if (!corpora.current) return [];
    const after = sentence.view?.id ?? null;
    const passed = after === null ? skipped.value : [...skipped.value, after];
    const request = { corpusId: corpora.current.id, order: order.value, after, skipped: passed, limit: LENGTH, seed };
    return api.reviewQueue(request);
  }

  function refresh(): void {
    const [turn, corpus, around] = [++asked, corpora.key, sentence.view?.id];
    if (order.value === 'corpus') rows.value = []; // What follows depends on where she is.
    ask().then((answer) => {
      if (turn === asked && corpus === corpora.key && around === sentence.view?.id) rows.value = answer;
    }, notices.fail);
  }

  /** After a split or a merge, the list on screen may name sentences that are gone. */
  function renew(): void {
    rows.value = [];
    refresh();
  }

  async function open(sentenceId: number | null): Promise<void> {
    rows.value = upcoming.value;
    await sentence.load(sentenceId);
    refresh();
  }

  /** Opens the first sentence of the list on screen, which was fetched while she worked. */
  async function advance(): Promise<void> {
    const next = upcoming.value.at(0) ?? (await ask()).at(0);
    await open(next?.id ?? null);
  }

  async function begin(): Promise<void> {
    sentence.show(null);
    rows.value = [];
    await advance();
  }

  function pass(): void {
    if (sentence.view) skipped.value = [...skipped.value, sentence.view.id];
  }

  function accept(): Promise<void> {
    return sentence.edit({ kind: 'accept' }, () => {
      if (order.value === 'errors') pass(); // The model may go on doubting a tree that she has confirmed.
      return advance();
    });
  }

  function skip(): Promise<void> {
    return sentence.onSentence(() => {
      pass();
      return advance();
    });
  }

  /** Goes back to the sentence last open, if it still exists. */
  function resume(): Promise<void> {
    return sentence.inTurn(async () => {
      const remembered = place.current.sentenceIds[corpora.current?.id ?? 0];
      if (remembered !== undefined) await open(remembered).catch(() => undefined);
      if (remembered === undefined || sentence.view?.id !== remembered) await begin();
    });
  }

  function restart(newOrder: QueueOrder): Promise<void> {
    return sentence.inTurn(() => {
      order.value = newOrder;
      skipped.value = [];
      return begin();
    });
  }

  function visit(sentenceId: number): Promise<void> {
    return sentence.inTurn(() => open(sentenceId));
  }

  function step(to: 'previous' | 'next'): Promise<void> {
    return sentence.inTurn(async () => {
      const neighbour = sentence.view?.[to];
      if (neighbour) await open(neighbour.id);
    });
  }

  return { order, upcoming, skipped, refresh, renew, accept, skip, resume, restart, visit, step };
});
