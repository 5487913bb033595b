/** Words that would do something if they were ever taken for code. None has a space or a bar. */
export const HOSTILE_WORDS = [
  '<img/src=x/onerror=reportError`1`>',
  '</text><script>reportError(1)</script>',
  '{{constructor}}',
  `';DROP/**/TABLE/**/sentences;--`,
  '100%_',
  '\\input{x}$&',
  '"]}%',
  '=1+1',
  '+A1',
  '-A1',
  '@SUM(A1)',
  '__proto__',
];

/** A sentence for each: it is the word, its lemma, tags, label and gloss, and the sentence's id and translation. */
export const HOSTILE_TREEBANK = HOSTILE_WORDS.map(
  (word) => `# sent_id = ${word}
# text = ${word} flies
# text_en = ${word}
1\t${word}\t${word}\t${word}\t${word}\tKey=${word}\t2\t${word}\t_\tGloss=${word}
2\tflies\tfly\tVERB\t_\t_\t0\troot\t_\t_

`,
).join('');
