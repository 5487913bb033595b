import type { Requests } from '../../api/requests.ts';
import type { Rewrite, RewritePreview, RewriteReport, SentenceName } from '../../api/search.ts';
import { formatConllu, parseConllu } from '../../formats/conllu/block.ts';
import { compileQuery } from '../../search/compile.ts';
import { requireAllHeld, toDrawn } from '../../search/matches.ts';
import { hitsBySentence } from '../../search/matching/find.ts';
import { describeConstituent } from '../../search/phrases/constituents.ts';
import { applyChanges, withChanges } from '../../search/rewrite/changes.ts';
import { applyLabelChanges, rewrittenTree } from '../../search/rewrite/labels.ts';
import { planSentence, type Outcome } from '../../search/rewrite/plan.ts';
import type { Searcher } from '../../search/searcher.ts';
import { beginStep, recordChange } from '../../store/edit-log.ts';
import { selectSentences } from '../../store/listing.ts';
import { readSentence, shownAnalysis } from '../../store/sentences.ts';
import { mapInSlices } from '../../store/slices.ts';
import { startAnalysis, type Analysis } from '../../treebank/analysis.ts';
import { EditError } from '../../treebank/edits.ts';
import { learnSoon } from '../runs/learning.ts';
import type { Project } from '../project/project.ts';

interface Entry extends Outcome {
  number: number;
  /** `conllu` is the sentence as the preview saw it. */
  sentence: { name: SentenceName; conllu: string };
}

interface Preview {
  id: number;
  corpusId: number;
  rule: string;
  entries: Entry[];
}

const previews = new WeakMap<Project, Preview>();
let lastPreviewId = 0;

export function previewRewrite(
  project: Project,
  searcher: Searcher,
  request: Requests['previewRewrite'],
): Promise<RewritePreview> {
  const { corpusId, query } = request;
  const { matcher, rule } = compileQuery(request);
  if (!rule) throw new EditError('Add commands { … } to the query, to say what is to change.');
  return searcher.use(project, corpusId, async (corpus) => {
    const findings = await corpus.find({ ...request, offset: 0, limit: Infinity, mostGroups: 0 });
    requireAllHeld(findings.listable);
    const entries: Entry[] = [];
    let outdated = 0;
    await mapInSlices([...hitsBySentence(findings, matcher)], ({ place, matches }) => {
      corpus.signal.throwIfAborted();
      const [name, stored] = [corpus.name(place), corpus.read(place)];
      if (!name || !stored) return void (outdated += matches.length);
      const shown = shownAnalysis(stored);
      const sentence = { name, conllu: formatConllu(shown.sentence) };
      const tree = matcher.scope.hasTreeNodes ? rewrittenTree(shown) : null;
      for (const outcome of planSentence(shown.sentence.words, matches, rule, tree))
        if (outcome.refusal !== null || outcome.changes.length + outcome.labels.length > 0)
          entries.push({ number: entries.length, sentence, ...outcome });
    });
    previews.set(project, { id: ++lastPreviewId, corpusId, rule: query, entries });
    const refused = entries.filter(({ refusal }) => refusal !== null).length;
    return {
      previewId: lastPreviewId,
      changing: entries.length - refused,
      refused,
      unchanged: findings.listable - entries.length - outdated,
      outdated,
    };
  });
}

export function listRewrites(project: Project, { previewId, offset, limit }: Requests['listRewrites']): Rewrite[] {
  const { entries } = findPreview(project, previewId);
  return entries.slice(offset, offset + limit).map(({ sentence, ...entry }) => {
    const shown = startAnalysis(parseConllu(sentence.conllu), 'trusted', 'phrases');
    const { words, phrases } = toDrawn(shown.sentence);
    const nodes = rewrittenTree(shown)?.nodes ?? [];
    return {
      ...sentence.name,
      ...entry,
      before: words,
      after: withChanges(words, entry.changes),
      phrases: { before: phrases, after: toDrawn(applyLabelChanges(shown, entry.labels).sentence).phrases },
      labels: entry.labels.map((change) => ({
        ...change,
        constituent: describeConstituent(nodes, change.node, words),
      })),
    };
  });
}

export async function applyRewrite(project: Project, request: Requests['applyRewrite']): Promise<RewriteReport> {
  const { db } = project;
  const { corpusId, rule, entries } = findPreview(project, request.previewId);
  const leftOut = new Set(request.leftOut);
  const kept = entries.filter(({ number, refusal }) => refusal === null && !leftOut.has(number));
  const report: RewriteReport = { matches: 0, sentences: 0, outdated: 0, refused: 0 };
  await db.write(async () => {
    const present = new Set(await selectSentences(db, corpusId, {}));
    let stepId: number | undefined;
    await mapInSlices([...Map.groupBy(kept, ({ sentence }) => sentence)], ([{ name, conllu }, matches]) => {
      const stored = present.has(name.sentenceId) && readSentence(db, name.sentenceId);
      const shown = stored && shownAnalysis(stored);
      if (!stored || !shown || formatConllu(shown.sentence) !== conllu) return void report.outdated++;
      const edited = tryChanges(shown, matches);
      if (!edited) return void report.refused++;
      stepId ??= beginStep(db, corpusId, { kind: 'rewrite', rule });
      recordChange(db, stepId, stored, edited);
      report.sentences++;
      report.matches += matches.length;
    });
  });
  previews.delete(project);
  project.emit({ kind: 'corpus', corpusId });
  learnSoon(project, corpusId);
  return report;
}

function tryChanges(shown: Analysis, matches: Entry[]): Analysis | null {
  try {
    return applyChanges(
      applyLabelChanges(
        shown,
        matches.flatMap(({ labels }) => labels),
      ),
      shown.sentence.words,
      matches.flatMap(({ changes }) => changes),
    );
  } catch (error) {
    if (error instanceof EditError) return null;
    throw error;
  }
}

function findPreview(project: Project, id: number): Preview {
  const preview = previews.get(project);
  if (preview?.id !== id) throw new EditError('This preview has been applied or replaced. Preview the rewrite again.');
  return preview;
}
