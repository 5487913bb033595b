import type { Comparison, Difference } from '../../api/compare.ts';
import type { Requests } from '../../api/requests.ts';
import { needsWholeTree } from '../../search/compare/brackets.ts';
import { Pair } from '../../search/compare/pair.ts';
import { toDrawn } from '../../search/matches.ts';
import type { Connection } from '../../store/connection.ts';
import { beginStep, recordChange } from '../../store/edit-log.ts';
import { readRows } from '../../store/listing.ts';
import { readSentence, shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import {
  insertDecision,
  readDecisions,
  readTheirSentence,
  readVersionHeading,
  type Choice,
} from '../../store/versions.ts';
import { EditError } from '../../treebank/edits.ts';
import { learnSoon } from '../runs/learning.ts';
import type { Project } from '../project/project.ts';
import { pairedSentences } from './versions.ts';

interface Case {
  stored: StoredSentence;
  pair: Pair;
  open: Difference['open'];
  /** The differences on which she has kept hers. */
  kept: number[];
  choices: Choice[];
}

/** What is remembered of a pair until its sentence changes, which every decision, undo and redo makes it do. */
interface Standing {
  comparable: boolean;
  choices: Choice[];
  id: number;
  revision: number;
  open: number[];
}

const standings = new WeakMap<Project, { versionId: number; byId: Map<number, Standing> }>();

export async function openDifference(project: Project, request: Requests['openDifference']): Promise<Comparison> {
  const { db } = project;
  const all = await readStandings(project, request.versionId);
  const choices = all.flatMap((one) => one.choices);
  const kept = choices.filter((choice) => choice === 'mine').length;
  const summary = {
    open: all.reduce((sum, { open }) => sum + open.length, 0),
    openSentences: all.filter(({ open }) => open.length > 0).length,
    decided: { mine: kept, theirs: choices.length - kept },
    retokenized: all.filter(({ comparable }) => !comparable).length,
  };
  const spot = seek(all, request);
  if (!spot) return { ...summary, difference: null };
  const { stored, pair, open } = readCase(db, request.versionId, spot.id);
  const { revision } = stored;
  if (revision !== spot.revision) return openDifference(project, request);
  const [{ position, name, text }] = readRows(db, [spot.id]);
  const [mine, theirs] = [toDrawn(pair.mine), toDrawn(pair.theirs)];
  const phrases = pair.trees && {
    mine: mine.phrases,
    theirs: theirs.phrases,
    differences: pair.trees.all,
    whole: needsWholeTree(pair.trees, [spot.word]),
  };
  const trees = { mine: mine.words, theirs: theirs.words, phrases, open, along: pair.along([spot.word]) };
  return { ...summary, difference: { sentenceId: spot.id, position, name, text, revision, ...trees, word: spot.word } };
}

export async function adjudicate(project: Project, request: Requests['adjudicate']): Promise<null> {
  const { db } = project;
  const { corpusId, name } = readVersionHeading(db, request.versionId);
  await db.write(() => {
    const { stored, pair, open, kept } = readCase(db, request.versionId, request.sentenceId);
    const words = open.map(({ word }) => word).filter((word) => request.words.includes(word));
    if (stored.revision !== request.revision || words.length === 0)
      throw new EditError('This sentence has been changed elsewhere. Look at it as it is now, then decide again.');
    // Taking the rest of a sentence must not take back the phrases that she has just kept.
    const overrules = (word: number): boolean =>
      words.length > 1 && pair.trees !== null && pair.along([word]).some((other) => kept.includes(other));
    const taken = request.choice === 'theirs' ? words.filter((word) => !overrules(word)) : [];
    const decided = request.choice === 'theirs' ? [...taken, ...pair.along(taken)] : words;
    if (decided.length === 0) throw new EditError('These would replace phrases that you kept. Take them one by one.');
    const stepId = beginStep(db, corpusId, { kind: 'adjudicate', source: name });
    recordChange(db, stepId, stored, pair.take(shownAnalysis(stored), taken));
    for (const word of decided) insertDecision(db, stepId, request, word);
  });
  project.emit({ kind: 'corpus', corpusId });
  learnSoon(project, corpusId);
  return null;
}

function readCase(db: Connection, versionId: number, id: number): Case {
  const stored = readSentence(db, id);
  const pair = new Pair(stored.analysis, readTheirSentence(db, versionId, id));
  const decisions = readDecisions(db, versionId, id);
  const kept = [...decisions.keys()].filter((word) => decisions.get(word) === 'mine');
  const open = pair.differences().filter(({ word }) => !kept.includes(word));
  for (const { word } of open) decisions.delete(word);
  return { stored, pair, open, kept, choices: [...decisions.values()] };
}

async function readStandings(project: Project, versionId: number): Promise<Standing[]> {
  const known = standings.get(project);
  const byId = known?.versionId === versionId ? known.byId : new Map<number, Standing>();
  standings.set(project, { versionId, byId });
  return mapInSlices(await pairedSentences(project.db, versionId), ({ id, revision }) => {
    let standing = byId.get(id);
    if (standing?.revision !== revision) {
      const { stored, pair, choices, open } = readCase(project.db, versionId, id);
      standing = {
        id,
        revision: stored.revision,
        comparable: pair.comparable,
        choices,
        open: open.map(({ word }) => word),
      };
      byId.set(id, standing);
    }
    return standing;
  });
}

function seek(all: Standing[], { from, step }: Requests['openDifference']): (Standing & { word: number }) | undefined {
  const start = all.findIndex(({ id }) => id === from?.sentenceId);
  const spots = all.flatMap(({ open }, place) => open.map((word) => ({ place, word })));
  const side = ({ place, word }: (typeof spots)[number]): number => place - start || word - (from?.word ?? 0);
  const spot =
    step === 'previous'
      ? (spots.findLast((one) => side(one) < 0) ?? spots.at(-1))
      : (spots.find((one) => side(one) >= (step === 'next' ? 1 : 0)) ?? spots.at(0));
  return spot && { ...all[spot.place], word: spot.word };
}
