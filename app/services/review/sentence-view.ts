import { isDeepStrictEqual } from 'node:util';
import type { Advice } from '../../../engine/corpus/annotation.ts';
import type { PhraseAnnotation } from '../../../engine/corpus/brackets.ts';
import type { SentenceView, WordAdvice } from '../../api/views.ts';
import { formatConllu, parseConllu } from '../../formats/conllu/block.ts';
import { readCorpus } from '../../store/corpora.ts';
import { readRowAt, readRows } from '../../store/listing.ts';
import { hasModel } from '../../store/models.ts';
import { readSentence, requireCurrent, shownAnalysis, type StoredSentence } from '../../store/sentences.ts';
import { writeSuggestion } from '../../store/suggestions.ts';
import { findPinFault, type Analysis } from '../../treebank/analysis.ts';
import { hasGraph } from '../../treebank/enhanced.ts';
import { pinnedBracketing } from '../../treebank/phrases/bracketing.ts';
import { withoutPhrasesComment } from '../../treebank/phrases/stored.ts';
import { textDirection } from '../../treebank/sentence.ts';
import type { Project } from '../project/project.ts';
import { pinnedTokens, toHeadId, toPhraseSuggestion, toSuggestion } from '../tokens.ts';

/** Parses the sentence under its pins, with this run's model if there is one and else the active one. */
export async function viewReparsed(project: Project, id: number, preferredRunId: number | null): Promise<SentenceView> {
  const { db } = project;
  const stored = readSentence(db, id);
  const answer = await consult(project, stored, preferredRunId);
  if (answer && !stored.fullyPinned) {
    const { advice, runId } = answer;
    const suggestion = { ...('brackets' in advice ? toPhraseSuggestion(advice) : toSuggestion(advice)), runId };
    // An edit that is saved must not seem to have failed because its suggestions could not be.
    if (!isDeepStrictEqual(suggestion, stored.suggestion))
      await db.write(() => writeSuggestion(db, stored, suggestion)).catch(() => undefined);
    stored.suggestion = suggestion;
  }
  if (requireCurrent(readSentence(db, id)).revision !== stored.revision)
    return viewReparsed(project, id, preferredRunId);
  return toView(project, stored, answer);
}

/** The sentence with the suggestions that it has, and advice on them. */
export async function viewAsStored(project: Project, id: number): Promise<SentenceView> {
  const stored = readSentence(project.db, id);
  const answer = await consult(project, stored, stored.suggestion?.runId ?? null);
  requireCurrent(readSentence(project.db, id));
  return toView(project, stored, answer);
}

interface Answer {
  runId: number;
  advice: Advice | PhraseAnnotation;
}

/** Null without a model, for a broken tree, and while the engine is down: editing goes on without it. */
async function consult(project: Project, stored: StoredSentence, preferred: number | null): Promise<Answer | null> {
  const { db } = project;
  const runId = preferred !== null && hasModel(db, preferred) ? preferred : readCorpus(db, stored.corpusId).activeRunId;
  if (runId === null || stored.status === 'broken') return null;
  try {
    const [model, tokens] = [project.model(runId), pinnedTokens(stored.analysis)];
    if (stored.structure === 'dependencies') return { runId, advice: await project.engine.advise(model, tokens) };
    const pins = stored.fullyPinned ? null : pinnedBracketing(stored.analysis);
    return { runId, advice: await project.engine.bracket(model, tokens, pins) };
  } catch {
    return null;
  }
}

function toView({ db }: Project, stored: StoredSentence, answer: Answer | null): SentenceView {
  const [row] = readRows(db, [stored.id]);
  const analysis = shownAnalysis(stored);
  const { sentence } = analysis;
  const advice = answer?.advice;
  return {
    ...row,
    corpusId: stored.corpusId,
    revision: stored.revision,
    analysis,
    source: formatConllu({ ...sentence, comments: withoutPhrasesComment(sentence.comments) }),
    direction: textDirection(row.text),
    hidesGraph: stored.trees !== 'trusted' && hasGraph(parseConllu(stored.original)),
    fault: stored.status === 'broken' ? (findPinFault(analysis)?.message ?? null) : null,
    runId: answer?.runId ?? stored.suggestion?.runId ?? null,
    advice: advice && 'heads' in advice ? adviseOn(analysis, advice) : null,
    phraseAdvice: advice && 'brackets' in advice ? advice : null,
    previous: readRowAt(db, stored.corpusId, row.position - 1),
    next: readRowAt(db, stored.corpusId, row.position + 1),
  };
}

/** After an undo, the values on screen need not be the model's. */
function adviseOn({ sentence }: Analysis, advice: Advice): WordAdvice[] {
  return sentence.words.map((word, index) => {
    const heads = advice.ranked[index].map(({ head, probability }) => ({ head: toHeadId(head), probability }));
    const chanceOfShown = heads.find(({ head }) => head === word.head)?.probability ?? 0;
    return {
      confidence: toHeadId(advice.heads[index]) === word.head ? advice.confidence[index] : chanceOfShown,
      tagConfidence: advice.tags[index] === word.upos ? advice.tagConfidence[index] : 0,
      heads,
    };
  });
}
