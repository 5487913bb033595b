import { openBytes } from '../../app/formats/decoding/bytes.ts';
import type { LineSource } from '../../app/formats/nbest/lines.ts';
import { formatHypothesis, readNbestLists } from '../../app/formats/nbest/reader.ts';
import { InputError } from '../../app/formats/problem.ts';
import { readReferences, rerank, scoreLists, tune, type Tuning } from '../../app/services/judging/files-reranking.ts';
import { inputFile, requireOneStandardInput } from './input.ts';
import { formatJson, runWithJudge, type JudgingFlags, type Session } from './judging.ts';
import { UsageError } from './status.ts';
import type { Terminal } from './terminal.ts';

interface RerankFlags extends JudgingFlags {
  tune?: string;
  references?: string[];
  weight: number;
  lists?: boolean;
  encoding?: string;
  seed: number;
  json?: boolean;
}

/** What the score is called in the lists that are written. */
const FEATURE = 'Espalier0';

export function runRerank(modelPath: string, file: string, flags: RerankFlags): Promise<void> {
  if ((flags.tune === undefined) !== (flags.references === undefined))
    throw new UsageError('--tune and --references go together.');
  requireOneStandardInput([file, flags.tune, ...(flags.references ?? [])]);
  return runWithJudge(modelPath, flags, async function* (session) {
    const { terminal } = session;
    const lists = await readNbestLists(await openLines(file, flags, terminal));
    const tuning = flags.tune === undefined ? null : await tuneOn(flags.tune, flags, session);
    const weights = tuning?.weights ?? { total: 1, score: flags.weight, features: {} };
    const scored = await scoreLists({ ...session, measure: 'score' }, lists, terminal);
    const reranked = scored.map((list) => rerank(list, weights));
    const best = reranked.map((list) => list.at(0)?.fields[1] ?? '');
    if (flags.json) yield formatJson({ weights, bleu: tuning?.bleu ?? null, best });
    else if (!flags.lists) yield* best.map((text) => `${text}\n`);
    else for (const one of reranked.flat()) yield `${formatHypothesis(one, FEATURE, one.score, one.total)}\n`;
  });
}

async function tuneOn(path: string, flags: RerankFlags, session: Session): Promise<Tuning> {
  const { terminal } = session;
  const source = await openLines(path, flags, terminal);
  const { file } = source;
  const lists = await readNbestLists(source);
  if (lists.length === 0) throw new InputError({ file, line: null, cause: 'there is no hypothesis in it' });
  const references = await Array.fromAsync(flags.references ?? [], async (name) =>
    readReferences(await openLines(name, flags, terminal), { file, lists: lists.length }),
  );
  const scored = await scoreLists({ ...session, measure: 'score' }, lists, terminal);
  const tuning = await tune(scored, references, flags.seed, terminal);
  terminal.say(`BLEU on ${file} went from ${tuning.bleu.before.toFixed(2)} to ${tuning.bleu.after.toFixed(2)}.`);
  return tuning;
}

async function openLines(path: string, { encoding }: RerankFlags, terminal: Terminal): Promise<LineSource> {
  const input = inputFile(path);
  return {
    file: input.name,
    bytes: await openBytes(input),
    encoding,
    warn: (problem) => terminal.warn([problem]),
    onProgress: (fraction) => terminal.report('Reading', fraction),
  };
}
