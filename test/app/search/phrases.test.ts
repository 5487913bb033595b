import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileQuery } from '../../../app/search/compile.ts';
import { describeMatches } from '../../../app/search/matches.ts';
import { checkQuery } from '../../../app/services/search/search.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { read, readPath } from '../formats/reading.ts';
import { find, graphsOf } from './graphs.ts';

/** Model-labelled. */
const PSD = `( (CP-QUE (CODE <p>) (WNP-1 (WPRO What))
  (IP-SUB (NP-OB1 *T*-1) (DOD did) (NP-SBJ-RSP=2 (D-N the) (NS-N owls)) (VB see)) (. ?)) (ID OWLS,1))`;
const PTB = '(ROOT (S (NP-SBJ-1 (NNS Owls)) (VP (VBD were) (VP (VBN seen) (NP (-NONE- *-1))))))';
const NEGRA = `#BOS 1
Eulen\tNN\t--\tOA\t500
hat\tVAFIN\t--\tHD\t501
sie\tPPER\t--\tSB\t501
gesehen\tVVPP\t--\tHD\t500
#500\tVP\t--\tOC\t501
#501\tS\t--\t--\t0
#EOS 1
`;

/** Each match as its nodes' labels or words. */
async function matchesOf(query: string, file: string) {
  const { conllu, sentences } = await read(file);
  const { matcher } = compileQuery({ query, by: '' });
  return describeMatches(sentences[0], find(graphsOf(conllu), query).matches, matcher)
    .map(({ nodes, words }) => nodes.map(({ id, constituent }) => constituent?.label ?? words[id - 1]?.form).join('+'))
    .sort()
    .join(' ');
}

test.each([
  ['phrase P', 'CP-QUE IP-SUB NP-OB1 NP-SBJ-RSP=2 WNP-1'],
  ['empty E', '*T*-1'],
  ['phrase P [cat=NP]', 'NP-OB1 NP-SBJ-RSP=2'],
  ['phrase P [label=NP-SBJ]', ''],
  ['phrase P [label=NP-SBJ*|W*-1]', 'NP-SBJ-RSP=2 WNP-1'],
  ['phrase P [function=RSP]; P.function = SBJ; P.gap = 2', 'NP-SBJ-RSP=2'],
  ['phrase P [cat=/W?NP/, function<>SBJ]', 'NP-OB1 WNP-1'],
  ['phrase P [!function]', 'WNP-1'],
  ['phrase P [depth=0]', 'CP-QUE'],
  ['phrase P [words=0]', 'NP-OB1'],
  ['phrase P; P.words > 1; P.children < 4', 'CP-QUE NP-SBJ-RSP=2'],
  ['phrase P [text="*T* did the owls see"|"the owls"]', 'NP-SBJ-RSP=2'],
  ['word W [function=N, cat=NS, form=owls]', 'owls'],
  ['node N [index=1]', '*T*-1 WNP-1'],
  ['P [cat=IP]; P idoms C', 'IP-SUB+NP-OB1 IP-SUB+NP-SBJ-RSP=2 IP-SUB+did IP-SUB+see'],
  ['P iDominates C; C [form="*T*"]', 'NP-OB1+*T*-1'],
  ['P doms W; W [form=owls]', 'CP-QUE+owls IP-SUB+owls NP-SBJ-RSP=2+owls'],
  ['P [cat=IP|CP]; P idomsfirst C', 'CP-QUE+WNP-1 IP-SUB+NP-OB1'],
  ['P [cat=IP|CP]; P idomslast C', 'CP-QUE+? IP-SUB+see'],
  ['P idomsonly C', 'NP-OB1+*T*-1 WNP-1+What'],
  ['A [cat=WNP]; A iprecedes B', 'WNP-1+*T*-1 WNP-1+IP-SUB WNP-1+NP-OB1'],
  ['phrase A [cat=WNP]; word B; A < B', 'WNP-1+did'],
  ['phrase A; B [form=the]; A precedes B', 'NP-OB1+the WNP-1+the'],
  ['A [form=did]; A hasSister B; B << A', 'did+NP-OB1'],
  ['A [form=What]; A ccommands B; empty B', 'What+*T*-1'],
  ['A [form=the]; A ccommands B', 'the+owls'],
  ['empty T; A sameindex T', '*T*-1+WNP-1'],
  ['P [function=SBJ]; P idoms W; W -> D', 'NP-SBJ-RSP=2+owls+the'],
  ['P [cat=NP] } without { P doms E; empty E', 'NP-SBJ-RSP=2'],
])('pattern { %s } finds “%s” in a CorpusSearch tree', async (clauses, expected) => {
  expect(await matchesOf(`pattern { ${clauses} }`, PSD)).toBe(expected);
});

test('a query without a clause about phrases sees words alone, whatever its nodes are called', async () => {
  expect(await matchesOf('pattern { X [cat=NP] }', PTB)).toBe('');
  expect(await matchesOf('pattern { phrase [xpos]; word [xpos]; phrase < word }', PTB)).toBe('Owls+were were+seen');
});

test('a Penn trace is the child of its phrase, as it is in CorpusSearch trees', async () => {
  const query = 'pattern { P idomsonly T; T [form="*", label="-NONE-"]; A sameindex T }';
  expect(await matchesOf(query, PTB)).toBe('NP+*-1+NP-SBJ-1');
});

test('an edge label is a function, and a phrase with a gap has only its own words', async () => {
  expect(await matchesOf('pattern { phrase P [function=OC, text="Eulen gesehen", words=2] }', NEGRA)).toBe('VP');
  expect(await matchesOf('pattern { P [cat=VP]; P doms W; W [function=OA|SB] }', NEGRA)).toBe('VP+Eulen');
});

test('matches are counted by labels, and by the order of phrases', async () => {
  const query = 'pattern { I idoms S; S [function=SBJ]; I idoms O; O [function=OB1]; I idoms V; V [cat=VB] }';
  expect(find(graphsOf((await read(PSD)).conllu), query, 'S.function, O.text, S#V#O#I').groups).toEqual([
    { values: ['SBJ-RSP', '*T*-1', 'I << O << S << V'], count: 1 },
  ]);
});

test('a dependency of a phrase is refused, with advice', () => {
  expect(checkQuery({ query: 'pattern { phrase P } without { P -> W }', by: '' }).fault).toMatchObject({
    message: expect.stringContaining('Use idoms'),
    start: 31,
  });
});

describe.skipIf(!hasData)('counts equal those of the brackets in the file', () => {
  test('on Icelandic', async () => {
    const path = dataPath('formats/psd/1883.voggur.nar-fic.psd');
    const [graphs, text] = [graphsOf((await readPath(path, 'a.psd')).conllu), readFileSync(path, 'utf8')];
    for (const [clauses, brackets] of [
      ['phrase P [label=NP-SBJ*]', /\(NP-SBJ/g],
      ['P [cat=NP]; P idomsonly T; T [form="*T*"]', /\(NP\S* \*T\*/g],
      ['P [cat=PP]; P idomsfirst W; W [label=P]', /\(PP\S* \(P /g],
    ] as const)
      expect(find(graphs, `pattern { ${clauses} }`).count, clauses).toBe(text.match(brackets).length);
  });
});
