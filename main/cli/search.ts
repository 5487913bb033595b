import type { Group } from '../../app/api/groups.ts';
import type { Constituent } from '../../app/api/search.ts';
import { writeAtomically } from '../../app/formats/write.ts';
import { compileQuery } from '../../app/search/compile.ts';
import { ANCHOR_FORM } from '../../app/search/features.ts';
import { requireAllHeld } from '../../app/search/matches.ts';
import { mergeGroups } from '../../app/search/matching/find.ts';
import type { Scope } from '../../app/search/query/scope.ts';
import { readInput, type ReadFlags } from './input.ts';
import { deliver } from './output.ts';
import { withProject } from './project.ts';
import {
  fileBatches,
  isProject,
  projectBatches,
  searchBatches,
  type Batch,
  type LocatedMatch,
  type Part,
  type Search,
} from './search-sources.ts';
import { UsageError } from './status.ts';
import { Terminal } from './terminal.ts';

const GROUPS_BEFORE_MERGING = 50_000;

interface SearchFlags extends ReadFlags {
  corpus?: string;
  by?: string;
  count?: boolean;
  limit?: number;
  json?: boolean;
  output?: string;
}

export function runSearch(path: string, query: string, flags: SearchFlags): Promise<void> {
  const { by = '', json } = flags;
  const { matcher, rule } = compileQuery({ query, by });
  if (rule) throw new UsageError('This command only searches. Rewrite on the Search screen, which shows a preview.');
  const listing = !flags.count && (json || !by);
  const limit = listing ? (flags.limit ?? Infinity) : 0;
  const totals = { count: 0, sentences: 0 };
  let groups: Group[] = [];
  let mergeAt = GROUPS_BEFORE_MERGING;
  let listed = 0;

  async function* chunks(parts: AsyncIterable<Part>, terminal: Terminal): AsyncGenerator<string> {
    // The counts come last, so that no match need be kept.
    if (json) yield '{\n  "matches": [';
    for await (const { findings, matches } of parts) {
      requireAllHeld(Math.min(findings.count, limit - listed));
      totals.count += findings.count;
      totals.sentences += findings.sentences;
      for (const group of findings.groups) groups.push(group);
      if (groups.length > mergeAt) mergeAt = GROUPS_BEFORE_MERGING + 2 * (groups = mergeGroups(groups)).length;
      const show = (match: LocatedMatch, index: number): string =>
        json ? `${listed + index > 0 ? ',' : ''}\n    ${JSON.stringify(toJson(match, matcher.scope))}` : toLine(match);
      yield matches.map(show).join('');
      listed += matches.length;
    }
    const merged = by ? mergeGroups(groups) : undefined;
    if (json) yield `${listed > 0 ? '\n  ' : ''}],${JSON.stringify({ ...totals, groups: merged }, null, 2).slice(1)}\n`;
    else if (merged) yield merged.map(({ count, values }) => `${[count, ...values].join('\t')}\n`).join('');
    else if (flags.count) yield `${totals.count}\n`;
    else terminal.say(`matches: ${totals.count}, sentences: ${totals.sentences}`);
  }

  return Terminal.run(async (terminal) => {
    const search: Search = {
      matcher,
      signal: terminal.signal,
      question: () => ({ query, by, group: null, offset: 0, limit: limit - listed, mostGroups: Infinity }),
    };
    const write = (batches: AsyncIterable<Batch>): Promise<void> =>
      deliver(flags.output, terminal, (output) =>
        writeAtomically(output, chunks(searchBatches(batches, search), terminal)),
      );
    if (await isProject(path))
      return withProject(path, false, terminal, (project) => write(projectBatches(project, flags.corpus)));
    if (flags.corpus !== undefined) throw new UsageError(`--corpus is for a project, and ${path} is none.`);
    return write(fileBatches(readInput([path], flags, terminal, 'Searching')));
  });
}

function toLine({ position, name, text, words, nodes }: LocatedMatch): string {
  const found = nodes.map(({ name, id, constituent }) => {
    if (!constituent) return `${name}=${id}:${words[id - 1]?.form ?? ANCHOR_FORM}`;
    const { start, end, label } = constituent;
    return `${name}=${start === end ? `${end}+` : `${start + 1}-${end}`}:${label}`;
  });
  return `${[name ?? position, ...found, text].join('\t')}\n`;
}

function toJson({ where, position, name, text, words, nodes }: LocatedMatch, scope: Scope): object {
  const edges = [...scope.edges].map(([edge, slots]) => {
    const [head, dependent] = [nodes[slots.head].id, nodes[slots.dependent].id];
    return [edge, { head, dependent, label: words[dependent - 1].deprel }];
  });
  return {
    ...where,
    sentence: position,
    sent_id: name,
    text,
    nodes: Object.fromEntries(
      nodes.map(({ name, id, constituent }) => [
        name,
        constituent ? constituentJson(constituent) : { id, form: words[id - 1]?.form ?? ANCHOR_FORM },
      ]),
    ),
    edges: Object.fromEntries(edges),
  };
}

function constituentJson({ kind, label, start, end, text }: Constituent): object {
  return { kind, label, ...(start === end ? { after: end } : { first: start + 1, last: end }), text };
}
