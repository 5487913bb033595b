import assert from 'node:assert/strict';
import { parseConllu } from '../../app/formats/conllu/block.ts';
import { BadQuery, compileQuery } from '../../app/search/compile.ts';
import { planSentence } from '../../app/search/rewrite/plan.ts';
import { EXAMPLE, find, graphsOf } from '../app/search/graphs.ts';
import { inflateText, mutateText } from './mutation.ts';
import type { Target } from './run.ts';

const QUERIES = [
  'pattern { V [upos=VERB|AUX, !Case]; V -[1=nsubj, 2<>x]-> S; S << V } % note\nwithout { V -[^expl|obj]-> * }',
  'pattern { e: H -> D; D [lemma=re"c\\(a\\|b\\)[t-z]"]|[Gloss=/.*poss/i]; length(H,D) >= 1; e.delta < 0 }',
  'global { is_tree; text = "a b" } pattern { X ->> Y$; X.Number = Y$.Number; meta.sent_id = * } with { X < Z }',
  'pattern { e: A -[case]-> C; B -> A } commands { del_edge e; add_edge B -[cc]-> C; C.lemma = C.form[:-1] + "e" }',
  'pattern { e: A -> B; f: C -> D; e >< f } commands { shift_out A =[^punct]=> B; del_feat A.Number; e.2 = pass }',
];
const KEYS = ['H.upos, e.label', 'X.Number[psor]'];
const GRAPHS = graphsOf(EXAMPLE);
const { words } = parseConllu(EXAMPLE);

/** A query that compiles is also run on a sentence. */
export const queryTarget: Target<{ query: string; by: string }> = {
  make: (random) =>
    random() < 0.9
      ? { query: mutateText(QUERIES, random), by: '' }
      : { query: QUERIES[1], by: mutateText(KEYS, random) },
  inflate: (random, length) => ({ query: inflateText(QUERIES, random, length), by: '' }),
  check(text) {
    try {
      const { rule } = compileQuery(text);
      const { matches } = find(GRAPHS, text.query, text.by);
      if (rule) planSentence(words, matches, rule);
      return true;
    } catch (error) {
      if (!(error instanceof BadQuery)) throw error;
      const { field, start, end } = error.fault;
      assert.ok(start >= 0 && start <= end && end <= text[field].length, 'the fault lies within the query');
      return false;
    }
  },
};
