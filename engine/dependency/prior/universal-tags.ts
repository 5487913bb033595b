export const UNIVERSAL_TAGS = 'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(
  ' ',
);

const INDICES = new Map(UNIVERSAL_TAGS.map((tag, index) => [tag, index]));

/** A tag from another tag set counts as X. */
export function universalTagOf(upos: string): number {
  return INDICES.get(upos) ?? UNIVERSAL_TAGS.length - 1;
}

/** A bit for each of these tags, in the place of its index. */
export function tagSet(tags: Iterable<string>): number {
  return [...tags].reduce((set, tag) => set | (1 << universalTagOf(tag)), 0);
}

export const FUNCTION_TAGS = new Set(['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'SCONJ']);
export const NOMINAL_TAGS = new Set(['NOUN', 'PRON', 'PROPN']);

/** Abbreviations that field linguists and older treebanks use. */
const USUAL_NAMES: [RegExp, string][] = [
  [/^(?:aux|cop|md$|modal)/i, 'AUX'],
  [/^(?:propn|nprop|nnps?$|npr|name)/i, 'PROPN'],
  [/^(?:num|card|cd$)/i, 'NUM'],
  [/^(?:pro|prn|prp|pers)/i, 'PRON'],
  [/^(?:adv|rb)/i, 'ADV'],
  [/^(?:adj|jj|a$)/i, 'ADJ'],
  [/^(?:adp|prep|post|p$|in$)/i, 'ADP'],
  [/^(?:det|art|dem|dt$|d$)/i, 'DET'],
  [/^(?:sconj|sub|comp)/i, 'SCONJ'],
  [/^(?:cconj|conj|coord|cc$)/i, 'CCONJ'],
  [/^(?:part|prt|ptc|neg)/i, 'PART'],
  [/^(?:int|uh$)/i, 'INTJ'],
  [/^pun/i, 'PUNCT'],
  [/^n/i, 'NOUN'],
  [/^v/i, 'VERB'],
];

export function nearestUniversalTag(tag: string): string | undefined {
  return INDICES.has(tag) ? tag : USUAL_NAMES.find(([pattern]) => pattern.test(tag))?.[1];
}
