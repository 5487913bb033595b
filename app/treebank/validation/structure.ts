import { compareIds } from '../enhanced.ts';
import type { Row } from '../rows.ts';
import { BLANK, type Sentence } from '../sentence.ts';
import { findTreeFault } from '../tree.ts';
import { findingAt, type Finding } from './finding.ts';
import type { Scheme } from './scheme.ts';

const ENHANCED_EDGE = /^((?:0|[1-9]\d*)(?:\.[1-9]\d*)?):(.+)$/;

/** Every reason why the heads are no tree: each fault is cut out, so that the next one shows. */
export function checkTree({ words }: Sentence): Finding[] {
  const heads = words.map(({ head }) => head);
  const findings: Finding[] = [];
  for (let fault = findTreeFault(heads); fault; fault = findTreeFault(heads)) {
    findings.push({ level: 2, ...fault });
    heads[fault.word - 1] = null;
  }
  return findings;
}

/** DEPS, and the graph that it makes. */
export function checkEnhancedGraph(rows: Row[], scheme: Scheme): Finding[] {
  const nodes = rows.filter(({ kind }) => kind !== 'token');
  if (nodes.every(({ kind, deps }) => kind === 'word' && deps === BLANK)) return [];
  const dependents = new Map<string, string[]>([['0', []], ...nodes.map(({ id }): [string, string[]] => [id, []])]);
  const findings = nodes.flatMap((row) =>
    findEdgeFaults(row, dependents, scheme).map((fault) => findingAt(row, 2, fault)),
  );

  const reached = new Set(['0']);
  for (const id of reached) for (const dependent of dependents.get(id) ?? []) reached.add(dependent);
  const [stray, ...others] = nodes.filter(({ id }) => !reached.has(id));
  if (!stray) return findings;
  const more = others.length > 0 ? `, nor ${others.length} more` : '';
  return [...findings, findingAt(stray, 2, `no path in DEPS from the root reaches this node${more}`)];
}

/** Enters the row's edges in `dependents`. */
function findEdgeFaults({ id, deps }: Row, dependents: Map<string, string[]>, scheme: Scheme): string[] {
  if (deps === BLANK) return [];
  const faults: string[] = [];
  let previous: { head: string; label: string } | undefined;
  for (const edge of deps.split('|')) {
    const [, head, label] = ENHANCED_EDGE.exec(edge) ?? [];
    if (!head) {
      faults.push(`“${edge}” in DEPS must have the form head:relation`);
      continue;
    }
    if (head === id) faults.push('the node is its own head in DEPS');
    if (!dependents.get(head)?.push(id)) faults.push(`DEPS names the head ${head}, which does not exist`);
    const labelFault = scheme.findLabelFault(label, true);
    if (labelFault) faults.push(`in DEPS, ${labelFault}`);
    if (previous?.head === head && previous.label === label) faults.push(`DEPS has “${edge}” twice`);
    else if (previous && (previous.head === head ? previous.label > label : compareIds(previous.head, head) > 0))
      faults.push('DEPS must be sorted by head, then by relation');
    previous = { head, label };
  }
  return faults;
}
