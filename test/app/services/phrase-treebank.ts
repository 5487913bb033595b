// A toy treebank in CorpusSearch's brackets, with model-labelled trees.

const NOUNS = ['dog', 'cat', 'bird', 'child', 'farmer', 'river', 'horse'];
const VERBS = ['sees', 'follows', 'likes', 'finds', 'hears'];

export function toyPhraseTrees(count: number) {
  return Array.from({ length: count }, (_, index) => {
    const [subject, object, verb] = [NOUNS[index % 7], NOUNS[Math.floor(index / 7) % 7], VERBS[index % 5]];
    const shapes = [
      `(NP (D the) (N ${subject})) (VP (V ${verb}) (NP (D a) (N ${object})))`,
      `(NP (D a) (ADJ small) (N ${subject})) (VP (V ${verb}) (NP (N ${object})))`,
      `(NP (N ${subject})) (VP (V ${verb}) (NP *arb*) (PP (P near) (NP (D the) (N ${object}))))`,
    ];
    return `( (IP ${shapes[index % 3]} (. .)) (ID toy,${index + 1}))\n\n`;
  });
}

export const toyPhrases = (count: number) => toyPhraseTrees(count).join('');
