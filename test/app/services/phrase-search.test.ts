import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bracketTokens } from '../formats/samples.ts';
import { temporaryFile } from '../../support/temporary.ts';
import { ACCEPT, startSession } from './session.ts';
import { toyTreebank } from './treebank.ts';

/** Model-labelled. */
const QUESTION = `( (CP-QUE (CODE <p>) (WNP-1 (WPRO What))
  (IP-SUB (NP-OB1 *T*-1) (DOD did) (NP-SBJ (D the) (NS owls)) (VB see)) (. ?)) (ID OWLS,1))\n\n`;
const ANSWER = `( (IP-MAT (NP-SBJ *pro*) (VBD saw) (NP-OB1 (D a) (N mouse) (PP (P in) (NP (N grass)))) (. .))
  (ID OWLS,2))\n\n`;

const whole = (query: string, by = '') => ({ corpusId: 1, query, by, group: null });
const tokens = (brackets: string) => bracketTokens(brackets).join(' ');

async function start(content: string, trees = 'trusted', name = 'owls.psd') {
  const session = await startSession();
  const { api, folder } = session;
  await session.add('', trees, { files: [temporaryFile(name, content)] });
  return {
    ...session,
    async brackets(scope = 'working') {
      const { format } = await api.previewExport({ corpusId: 1, scope });
      await api.exportCorpus({ corpusId: 1, path: join(folder, 'out'), format, scope });
      return tokens(readFileSync(join(folder, 'out'), 'utf8'));
    },
    count: async (clauses: string) =>
      (await api.search({ ...whole(`pattern { ${clauses} }`), offset: 0, limit: 9 })).count,
    async rewrite(clauses: string, commands: string) {
      const { previewId } = await api.previewRewrite(whole(`pattern { ${clauses} } commands { ${commands} }`));
      const listed = await api.listRewrites({ previewId, offset: 0, limit: 100 });
      await api.applyRewrite({ previewId, leftOut: [] });
      return listed;
    },
    async compare(theirs: string) {
      const version = await api.importVersion({ corpusId: 1, files: [temporaryFile(name, theirs)] });
      const open = () => api.openDifference({ versionId: version.id, from: null, step: 'here' });
      const decide = async (choice, all = false) => {
        const { sentenceId, revision, word, open: spots } = (await open()).difference;
        const words = all ? spots.map((spot) => spot.word) : [word];
        await api.adjudicate({ versionId: version.id, sentenceId, revision, words, choice });
      };
      return { version, open, decide };
    },
  };
}

test('a rewrite changes labels and tags, keeps indices, and is one undo step', async () => {
  const { api, rewrite, brackets, count, summary } = await start(QUESTION + ANSWER);
  const listed = await rewrite('phrase N [function=SBJ]', 'N.cat = DP; add_function N TOP; del_function N SBJ');
  expect(listed.map(({ labels: [{ before, after, constituent }] }) => [before, after, constituent.text])).toEqual([
    ['NP-SBJ', 'DP-TOP', 'the owls'],
    ['NP-SBJ', 'DP-TOP', '*pro*'],
  ]);
  expect(listed[0].phrases.after).toContain('(DP-TOP');
  const table = await api.exportSearch({ ...whole('pattern { P [cat=DP]; P idomsfirst C }'), table: 'matches' });
  expect(table).toMatch(
    /,P.label,P.first,P.last,P.text,C.label.*\n.*,DP-TOP,3,4,the owls,D,3,3,the\n.*,DP-TOP,,,\*pro\*,/,
  );
  await rewrite('P [cat=WNP]; P idoms W', 'P.label = WXP; W.function = A');
  const expected = (QUESTION + ANSWER).replaceAll('NP-SBJ', 'DP-TOP');
  expect(await brackets()).toBe(tokens(expected.replace('WNP-1 (WPRO', 'WXP-1 (WPRO-A')));
  expect([await count('phrase P [cat=DP]'), (await summary()).statuses.trusted]).toEqual([2, 2]);
  await api.undo({ corpusId: 1 });
  expect(await brackets()).toBe(tokens(expected));
});

test('a change that no label can take is refused', async () => {
  const { rewrite } = await start(ANSWER);
  for (const [clauses, commands, cause] of [
    ['phrase P [cat=PP]', 'P.label = "P P"', 'cannot be a label'],
    ['phrase P [cat=PP]', 'P.label = ID', 'kept for nodes without words'],
    ['phrase P [cat=PP]', 'P.lemma = in', 'as a word'],
    ['empty E', 'E.label = X', 'cannot be relabelled'],
    ['phrase P [cat=PP]; P idoms C', 'P.function = C.cat', 'An earlier match'],
  ])
    expect((await rewrite(clauses, commands)).at(-1).refusal).toContain(cause);
});

test('search and export see what the editor shows: no hidden tree, but suggestions and edits', async () => {
  const { api, run, edit, count, brackets } = await start(QUESTION + ANSWER, 'reference');
  expect(await count('phrase P')).toBe(0);
  expect(await brackets()).toBe(tokens(QUESTION + ANSWER));
  await edit(1, { kind: 'bracket', first: 3, last: 4, label: 'DP' }, ACCEPT);
  expect(await count('phrase P [cat=DP, text="the owls"]')).toBe(1);
  expect(await brackets('accepted')).toMatch(/^\( \( CODE <p> .*\( DP \( D the \) \( NS owls \) \).*OWLS,1 \) \)$/);

  await api.updateCorpus({ corpusId: 1, learning: false });
  await run({ method: 'attach-left' });
  const labels = (await brackets()).match(/\( [^\s()]+ (?=\()/g);
  expect(labels.length).toBeGreaterThan(1);
  expect(await count('phrase P')).toBe(labels.length);
  expect(await brackets('edited')).toBe(`${await brackets('accepted')} ${tokens(ANSWER)}`);
});

test('a corpus that is switched to phrases is exported as brackets', async () => {
  const { api, add } = await startSession();
  await add(toyTreebank(1));
  const format = async () => (await api.previewExport({ corpusId: 1, scope: 'working' })).format;
  expect(await format()).toBe('conllu');
  await api.updateCorpus({ corpusId: 1, structure: 'phrases' });
  expect(await format()).toBe('brackets');
});

test('brackets that differ within the same words are inconsistent', async () => {
  const odd = ANSWER.replace('(NP (N grass))', '(NP-LOC (N grass))');
  const { api } = await start(ANSWER + ANSWER + odd);
  const [{ variants }] = await api.listInconsistencies({ corpusId: 1 });
  expect(variants.map(({ count, phrases }) => [count, phrases.includes('NP-LOC')])).toEqual([
    [2, false],
    [1, true],
  ]);
});

test('two bracketings are scored, and settled span by span', async () => {
  const theirs = `( (IP-MAT (NP-SBJ *pro*) (VBD saw) (NP-OB2 (D a) (N mouse)) (PP (P in) (NP (NS grass))) (. .))
    (ID OWLS,2))`;
  const { compare, brackets } = await start(QUESTION + ANSWER);
  const { version, open, decide } = await compare(QUESTION.replaceAll('-1', '-7').replace('OB7', 'OB1') + theirs);
  // Each has four brackets a sentence, and they differ in one.
  expect(version.agreement.phrases).toMatchObject({ sentences: 2, labelled: 87.5, functions: 87.5, exact: 50 });
  expect(await open()).toMatchObject({ open: 3, openSentences: 1, difference: { word: 5 } });
  await decide('mine');
  expect((await open()).difference.phrases.differences).toMatchObject([
    { span: { start: 1, end: 5 }, mine: ['NP-OB1'], theirs: [] },
    { span: { start: 1, end: 3 }, mine: [], theirs: ['NP-OB2'] },
  ]);
  await decide('theirs');
  await decide('theirs');
  expect(await open()).toMatchObject({ open: 0, decided: { mine: 1, theirs: 2 } });
  expect(await brackets()).toBe(tokens(QUESTION + theirs.replace('NS grass', 'N grass')));
});

test('their empty elements come with their tree, but not over a phrase that she kept', async () => {
  const theirs = ANSWER.replace('*pro*', '*con*').replace('(PP', '(PP-LOC').replace('NP-OB1', 'NP-OB2');
  const { compare, brackets } = await start(ANSWER);
  const { open, decide } = await compare(theirs.replace('OWLS,2', 'THEIRS,1'));
  await decide('mine');
  await decide('theirs', true);
  expect(await brackets()).toBe(tokens(ANSWER.replace('(PP', '(PP-LOC')));
  expect((await open()).difference.along).toHaveLength(1);
  await decide('theirs');
  expect(await brackets()).toBe(tokens(theirs));
});
