import { until, useLocalStorage, watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Requests } from '../../app/api/requests.ts';
import type { MatchPage, SearchResults } from '../../app/api/search.ts';
import { PAGE } from '../controls/paging.ts';
import { api } from '../host/connection.ts';
import { onCorpusChange, useCorpora } from '../state/corpora.ts';
import { messageOf } from '../state/notices.ts';
import { blankForm } from './form.ts';
import { blankPhraseForm } from './phrase-form.ts';

const TYPING_PAUSE = 350;

type Asked = Omit<Requests['search'], 'limit'>;

/** The query and its answer, which are still there when she comes back from Review. */
export const useSearch = defineStore('search', () => {
  const corpora = useCorpora();
  const typed = useLocalStorage('espalier.search', { query: '', by: '' }, { listenToStorageChanges: false });
  const view = ref<'matches' | 'consistency'>('matches');
  const mode = ref<'query' | 'form'>('query');
  const form = ref(blankForm());
  const phraseForm = ref(blankPhraseForm());
  const structure = computed(() => corpora.current?.structure ?? 'dependencies');
  const check = shallowRef<SearchResults['checkQuery']>({ fault: null, rewrites: false });
  /** The request that `page` answers. */
  const asked = shallowRef<Asked | null>(null);
  const page = shallowRef<MatchPage | null>(null);
  const error = ref<string | null>(null);
  const busy = ref(false);
  const consistencyOffset = ref(0);
  let turn = 0;

  onCorpusChange(() => {
    abandon();
    consistencyOffset.value = 0;
    asked.value = page.value = null;
  });
  watch(view, abandon, { flush: 'sync' });

  async function checkTyped(): Promise<boolean> {
    const { query, by } = typed.value;
    const answer = await api.checkQuery({ query, by });
    if (query === typed.value.query && by === typed.value.by) check.value = answer;
    return answer.fault === null;
  }

  watchDebounced(
    typed,
    () => {
      if (typed.value.query.trim()) return checkTyped();
      return (check.value = { fault: null, rewrites: false });
    },
    { debounce: TYPING_PAUSE, deep: true, immediate: true },
  );

  /** One piece of work at a time: a new one stops the one under way. `keep` gets the result, unless that is outdated. */
  async function perform<Result>(work: () => Promise<Result>, keep: (result: Result) => unknown): Promise<void> {
    const own = ++turn;
    stop();
    busy.value = true;
    error.value = null;
    try {
      const result = await work();
      if (own === turn) keep(result);
    } catch (failure) {
      if (own === turn) error.value = messageOf(failure);
    } finally {
      if (own === turn) busy.value = false;
    }
  }

  function stop(): void {
    if (busy.value) void api.stopSearch({});
  }

  /** Stops the work under way without a word, since she has gone elsewhere. */
  function abandon(): void {
    stop();
    turn++;
    busy.value = false;
    error.value = null;
  }

  async function ask(request: Asked): Promise<void> {
    await perform(
      () => api.search({ ...request, limit: PAGE }),
      (answer) => ([asked.value, page.value] = [request, answer]),
    );
    // The page may have gone with the last rewrite or edit.
    if (asked.value === request && request.offset >= (page.value?.listable || 1)) await revise({ offset: 0 });
  }

  /** What is typed, within the chosen group if that still applies. Null if it has a fault. */
  async function request(): Promise<Requests['previewRewrite'] | null> {
    const { query, by } = typed.value;
    if (!(await checkTyped()) || !corpora.current) return null;
    const same = asked.value?.query === query && asked.value.by === by;
    return { corpusId: corpora.current.id, query, by, group: same ? (asked.value?.group ?? null) : null };
  }

  async function run(): Promise<void> {
    const current = await request();
    if (current) await ask({ ...current, group: null, offset: 0 });
  }

  /** Puts a ready-made query in the place of hers. */
  function runQuery(query: typeof typed.value): Promise<void> {
    [view.value, mode.value, typed.value] = ['matches', 'query', query];
    return run();
  }

  async function revise(change: Partial<Asked>): Promise<void> {
    if (asked.value) await ask({ ...asked.value, ...change });
  }

  /** After the corpus has changed. It interrupts nothing, and a search that was stopped stays stopped. */
  async function refresh(): Promise<void> {
    await until(busy).toBe(false);
    if (!busy.value && error.value === null && view.value === 'matches') await revise({});
  }

  return {
    consistencyOffset,
    typed,
    view,
    mode,
    form,
    phraseForm,
    structure,
    check,
    asked,
    page,
    error,
    busy,
    perform,
    stop,
    abandon,
    request,
    ask,
    run,
    runQuery,
    revise,
    refresh,
  };
});
