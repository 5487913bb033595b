import { ROOT, type Tokens } from '../../corpus/corpus.ts';

/** Which head rules her trees follow, by whether adpositions, auxiliaries and subordinators have dependents in them. */
export function schemeOf(trees: Iterable<Tokens>): 'content' | 'function' | null {
  let [heads, leaves] = [0, 0];
  for (const tree of trees) {
    const governing = new Set(tree.map(({ head }) => head));
    const whole = tree.every(({ head }) => head >= ROOT);
    for (const [word, { upos }] of tree.entries()) {
      if (upos !== 'ADP' && upos !== 'AUX' && upos !== 'SCONJ') continue;
      if (governing.has(word)) heads++;
      else if (whole || tree[word].head >= ROOT) leaves++;
    }
  }
  return heads + leaves === 0 ? null : heads > leaves ? 'function' : 'content';
}
