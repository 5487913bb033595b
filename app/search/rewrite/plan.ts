import type { Change } from '../../api/search.ts';
import { EditError } from '../../treebank/edits.ts';
import type { Word } from '../../treebank/sentence.ts';
import { findHarm, spotName } from './changes.ts';
import { labelSpot, type RewrittenTree } from './labels.ts';
import type { Effect, Rule } from './rule.ts';

export interface Outcome extends Effect {
  refusal: string | null;
}

/**
 * What a rule does at each match of one sentence. Every match sees the sentence as it was searched, so that
 * leaving one out never alters what the others do. One that clashes with those before it is refused.
 */
export function planSentence(
  words: Word[],
  matches: number[][],
  rule: Rule,
  tree: RewrittenTree | null = null,
): Outcome[] {
  const relabelled = new Map<string, string | null>();
  const planned = new Map<string, Change>();
  return matches.map((nodes) => {
    let effect: Effect;
    try {
      effect = rule(words, nodes, tree);
    } catch (error) {
      if (error instanceof EditError) return { changes: [], labels: [], refusal: error.message };
      throw error;
    }
    const { changes, labels } = effect;
    const contested = labels.find(
      (one) => relabelled.has(labelSpot(one)) && relabelled.get(labelSpot(one)) !== one.after,
    );
    if (contested)
      return { ...effect, refusal: `An earlier match changes this ${contested.before ?? 'edge'} in another way.` };
    const clash = changes.find((change) => (planned.get(spotName(change)) ?? change).after !== change.after);
    const refusal = clash
      ? `An earlier match changes “${words[clash.word - 1].form}” in another way.`
      : (findHarm(words, changes) ?? findHarm(words, [...planned.values(), ...changes]));
    if (refusal !== null) return { ...effect, refusal };
    for (const change of changes) planned.set(spotName(change), change);
    for (const change of labels) relabelled.set(labelSpot(change), change.after);
    return { ...effect, refusal };
  });
}
