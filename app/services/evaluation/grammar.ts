/** What a model has learned, and the sentences in which each of its rules is at work. */
import { ROOT, sentenceAt, type Tokens } from '../../../engine/corpus/corpus.ts';
import { isPunctuation } from '../../../engine/corpus/punctuation.ts';
import type { Requests } from '../../api/requests.ts';
import type { Examples, GrammarCell, GrammarView } from '../../api/views.ts';
import { mapInSlices } from '../../store/slices.ts';
import { exampleTree, pageOfExamples } from './examples.ts';
import { countGrammar, dependentsOf, findSuffixes } from './grammar-counts.ts';
import { LastAnswer } from './last-answer.ts';
import type { Project } from '../project/project.ts';
import { gatherRunTrees } from './run-trees.ts';

/** In a model's classes, this stands for the rare words with an ending. */
const ENDING = /^-[\p{L}\p{N}]/u;

const runTrees = new LastAnswer(gatherRunTrees);

export async function describeGrammar(project: Project, { runId }: Requests['describeGrammar']): Promise<GrammarView> {
  const { phrases } = await project.engine.describe(project.model(runId));
  if (phrases) return { phrases, grammar: null, counted: false, sentences: 0, classes: [] };
  const { description, ids, trees } = await runTrees.fresh(project, runId);
  const counted = description.grammar === null && description.fills === null;
  const suffixes = description.classes.length > 0 ? await findSuffixes(trees) : null;
  return {
    phrases: null,
    grammar: counted ? await countGrammar(trees) : description.grammar,
    counted,
    sentences: ids.length,
    classes: description.classes.map(({ name, words }) => ({
      name,
      words: words.filter((word) => !ENDING.test(word)),
      suffixes: suffixes?.get(name) ?? [],
    })),
  };
}

export async function listCellSentences(project: Project, request: Requests['listCellSentences']): Promise<Examples> {
  const { ids, trees } = await runTrees.recall(project, request.runId);
  const has = (index: number): boolean => findInTree(request.cell, sentenceAt(trees, index)).length > 0;
  const matches = (await mapInSlices(ids, (_, index) => (has(index) ? [index] : []))).flat();
  return pageOfExamples(project.db, ids, matches, request, (index) => {
    const tokens = sentenceAt(trees, index);
    const found = findInTree(request.cell, tokens);
    const shown = tokens.map((token) => ({ ...token, upos: token.xpos }));
    return [
      exampleTree(
        shown,
        found.map(({ word }) => word),
        found.flatMap(({ arcs }) => arcs),
      ),
    ];
  });
}

/** Each word of the cell's category that does as the cell says, with the arcs that show it. */
function findInTree(cell: GrammarCell, tokens: Tokens): { word: number; arcs: number[] }[] {
  return tokens.flatMap((token, word) => {
    if (token.xpos !== cell.tag) return [];
    if (cell.kind === 'class') return { word, arcs: [] };
    if (isPunctuation(token)) return [];
    if (cell.kind === 'root') return token.head === ROOT ? { word, arcs: [word] } : [];
    const dependents = dependentsOf(tokens, word, cell.direction);
    const arcs = cell.kind === 'child' ? dependents.filter((one) => tokens[one].xpos === cell.dependent) : dependents;
    return arcs.length >= (cell.kind === 'child' ? 1 : cell.atLeast) ? { word, arcs } : [];
  });
}
