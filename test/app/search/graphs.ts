import { compileQuery } from '../../../app/search/compile.ts';
import { findMatches, hitsBySentence } from '../../../app/search/matching/find.ts';
import { Graph } from '../../../app/search/matching/graph.ts';
import { Lexicon } from '../../../app/search/matching/lexicon.ts';

/** Model-labelled, as are all the trees of these tests. */
export const EXAMPLE = `# sent_id = example-1
# text = Her cats were fed by Zoë.
1	Her	her	PRON	PRP$	Number[psor]=Sing|Poss=Yes	2	nmod:poss	_	Gloss=3SG.POSS
2	cats	cat	NOUN	NNS	Number=Plur	4	nsubj:pass	_	_
3	were	be	AUX	VBD	Number=Plur|Tense=Past	4	aux:pass	_	_
4	fed	feed	VERB	VBN	Tense=Past|Voice=Pass	0	root	_	_
5	by	by	ADP	IN	_	6	case	_	Case=Ins
6	Zoë	_	PROPN	NNP	Number=Sing	4	obl:agent@x	_	SpaceAfter=No
7	.	.	PUNCT	.	_	4	punct	_	_

`;

export function graphsOf(conllu: string) {
  const lexicon = new Lexicon();
  return conllu
    .trim()
    .split('\n\n')
    .map((block) => new Graph(Buffer.from(block), lexicon));
}

export function find(graphs: Graph[], query: string, by = '') {
  const { matcher } = compileQuery({ query, by });
  const findings = findMatches(graphs, { query, by, group: null, offset: 0, limit: Infinity, mostGroups: Infinity });
  const matches = [...hitsBySentence(findings, matcher)].flatMap((sentence) => sentence.matches);
  return { ...findings, matches, names: matcher.scope.nodes };
}
