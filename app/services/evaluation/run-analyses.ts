/** Gold trees beside what runs make of the same words when no head, label or bracket is pinned. */
import { BLANK, CorpusBuilder, withoutTree, type Corpus } from '../../../engine/corpus/corpus.ts';
import { isPunctuation } from '../../../engine/corpus/punctuation.ts';
import type { Exposure, ScoreReport, Subject } from '../../api/views.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import { readCorpus } from '../../store/corpora.ts';
import { selectSentences } from '../../store/listing.ts';
import { readReplacements, readRunInputs } from '../../store/run-inputs.ts';
import { readLineage } from '../../store/runs.ts';
import { readSentence, type StoredSentence } from '../../store/sentences.ts';
import { batchesOf, mapInSlices } from '../../store/slices.ts';
import { pinnedSentence, type Structure } from '../../treebank/analysis.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import type { Project } from '../project/project.ts';
import { ENGINE_BATCH } from '../runs/annotating.ts';
import { pinnedTokens, toTokens } from '../tokens.ts';
import {
  analyseAsShown,
  arcAnalyst,
  phraseAnalyst,
  phraseTreeOf,
  type Analyst,
  type Item,
  type Tree,
} from './analysts.ts';

const USES = ['training', 'selection', 'text'] as const;

export interface Analyses extends Pick<ScoreReport, 'leftOut'> {
  structure: Structure;
  ids: number[];
  gold: Corpus;
  /** `tagsGiven`: most of its tags came with the sentences, so that scoring them would say nothing. */
  sides: { corpus: Corpus; exposure: Exposure; tagsGiven: boolean }[];
}

type GoldItem = Item & { gold: Tree };

interface Side {
  seen: Record<(typeof USES)[number], Set<number>>;
  exposure: Exposure;
  fills: 'upos' | 'xpos' | null;
  analyse: Analyst;
}

export async function gatherAnalyses(project: Project, subject: Subject): Promise<Analyses> {
  const { db } = project;
  const { structure } = readCorpus(db, subject.corpusId);
  const sides = await Promise.all(
    subject.sides.map((side) => (side === 'working' ? workingSide() : runSide(project, side, structure))),
  );
  const [gold, ...found] = [subject, ...sides].map(() => new CorpusBuilder());
  const ids: number[] = [];
  let leftOut = 0;
  let tagBalance = 0;
  const candidates = await selectSentences(
    db,
    subject.corpusId,
    subject.against === 'accepted' ? { finished: true } : {},
  );
  for await (const batch of batchesOf(candidates, ENGINE_BATCH)) {
    const items: GoldItem[] = [];
    await mapInSlices(batch, (id) => {
      const stored = readSentence(db, id);
      if (subject.against === 'reference' && stored.importedTree !== 'reference') return;
      const item = (structure === 'phrases' ? readPhrases : readArcs)(stored, subject.against);
      if (item.length > (subject.maxLength ?? Infinity)) return;
      if (!subject.withTraining && sides.some(({ seen }) => seen.training.has(id))) leftOut++;
      else items.push(item);
    });
    for (const item of items) {
      ids.push(item.stored.id);
      gold.add(item.gold.tokens, item.gold.bracketing);
      for (const token of item.input) tagBalance += token[structure === 'phrases' ? 'xpos' : 'upos'] === BLANK ? -1 : 1;
      for (const { seen, exposure } of sides)
        for (const use of USES) if (seen[use].has(item.stored.id)) exposure[use]++;
    }
    for (const [index, side] of sides.entries())
      await mapInSlices(await side.analyse(items), ({ tokens, bracketing }) => found[index].add(tokens, bracketing));
  }
  const results = sides.map(({ exposure, fills }, index) => ({
    corpus: found[index].build(),
    exposure,
    tagsGiven: tagBalance > 0 && (structure === 'phrases' || fills !== 'upos'),
  }));
  return { structure, ids, gold: gold.build(), sides: results, leftOut };
}

function readArcs(stored: StoredSentence, against: Subject['against']): GoldItem & { length: number } {
  const imported = toTokens(parseConllu(stored.imported).words);
  const tokens = against === 'reference' ? imported : pinnedTokens(stored.analysis);
  // Once words have been edited, her own tags stand in for the imported ones.
  const cameBare =
    stored.workingRevision !== null && parseConllu(stored.original).words.every(({ upos }) => upos === BLANK);
  const input = withoutTree(imported).map((token) => (cameBare ? { ...token, upos: BLANK } : token));
  const { length } = tokens.filter((token) => !isPunctuation(token));
  return { stored, input, gold: { tokens, bracketing: null }, length };
}

function readPhrases(stored: StoredSentence, against: Subject['against']): GoldItem & { length: number } {
  const imported = phraseTreeOf(parseConllu(stored.imported));
  const gold = against === 'reference' ? imported : phraseTreeOf(pinnedSentence(stored.analysis));
  const cameBare =
    stored.workingRevision !== null && parseConllu(stored.original).words.every((word) => partOfSpeech(word) === BLANK);
  const input = withoutTree(imported.tokens).map((token) =>
    cameBare ? { ...token, upos: BLANK, xpos: BLANK } : token,
  );
  return { stored, input, gold, length: input.length };
}

function emptySide(): Omit<Side, 'analyse'> {
  return {
    seen: { training: new Set(), selection: new Set(), text: new Set() },
    exposure: { training: 0, selection: 0, text: 0, corrected: 0, unknown: false },
    fills: null,
  };
}

function workingSide(): Side {
  const side = emptySide();
  const analyse: Analyst = (items) => {
    side.exposure.corrected += items.filter(({ stored }) => stored.role !== null).length;
    return analyseAsShown(items);
  };
  return { ...side, analyse };
}

/** A run has also met whatever the runs that it started from have, and the pieces of those sentences. */
async function runSide(project: Project, runId: number, structure: Structure): Promise<Side> {
  const { db, engine, model } = project;
  const side = emptySide();
  for (const run of readLineage(db, runId)) {
    const inputs = readRunInputs(db, run.id);
    for (const use of USES) for (const { id } of inputs[use]) side.seen[use].add(id);
    side.exposure.unknown ||= run.imported || (run.startsFromModel && run.parentRunId === null);
  }
  for (const ids of readReplacements(db))
    for (const seen of Object.values(side.seen)) if (ids.some((id) => seen.has(id))) for (const id of ids) seen.add(id);
  const { fills } = await engine.describe(model(runId));
  const analyse = structure === 'phrases' ? phraseAnalyst(project, runId) : arcAnalyst(project, runId, fills);
  return { ...side, fills, analyse };
}
