/** The enhanced graph, which the DEPS column holds. */
import { FIELDS, nodeId } from './rows.ts';
import { BLANK, type EmptyNode, type Sentence, type Word } from './sentence.ts';

export interface EnhancedArc {
  /** `0`, a word's id or an empty node's. */
  head: string;
  label: string;
}

/** A word or an empty node. */
export interface GraphNode {
  id: string;
  holder: Word | EmptyNode;
}

export const ROOT_LABEL = 'root';
export const UNSPECIFIED_LABEL = 'dep';

const DEPS = FIELDS.indexOf('deps');
/** Relations whose enhanced label also names the adposition or conjunction, as in `obl:on`. */
const MARKED_RELATIONS = new Set(['obl', 'nmod', 'acl', 'advcl']);

export function parseDeps(cell: string): EnhancedArc[] {
  if (cell === BLANK) return [];
  return cell.split('|').map((item) => {
    const [head, ...label] = item.split(':');
    return { head, label: label.join(':') };
  });
}

/** Each arc once, sorted by head and then by label. */
export function formatDeps(arcs: EnhancedArc[]): string {
  const sorted = arcs.toSorted(
    (one, other) =>
      compareIds(one.head, other.head) || Number(one.label > other.label) - Number(one.label < other.label),
  );
  return [...new Set(sorted.map(({ head, label }) => (label ? `${head}:${label}` : head)))].join('|') || BLANK;
}

export function graphNodes({ words, emptyNodes }: Sentence): GraphNode[] {
  return [
    ...words.map((holder, index) => ({ id: String(index + 1), holder })),
    ...emptyNodes.map((holder) => ({ id: nodeId(holder), holder })),
  ];
}

export function arcsOf(holder: Word | EmptyNode): EnhancedArc[] {
  return parseDeps('cells' in holder ? holder.cells[DEPS] : holder.deps);
}

export function setArcs(holder: Word | EmptyNode, arcs: EnhancedArc[]): void {
  if ('cells' in holder) holder.cells[DEPS] = formatDeps(arcs);
  else holder.deps = formatDeps(arcs);
}

/** Whether an enhanced arc only repeats the word's basic one, perhaps with a longer label. */
export function mirrors({ head, label }: EnhancedArc, word: Word): boolean {
  return head === String(word.head) && (label === word.deprel || label.startsWith(`${word.deprel}:`));
}

/** The word with a new basic arc. An enhanced arc that mirrored the old one follows. */
export function withArc(word: Word, head: number | null, deprel: string): Word {
  const moved = { ...word, head, deprel };
  if (word.deps === BLANK || word.head === null || head === null || deprel === BLANK) return moved;
  if (head === word.head && deprel === word.deprel) return moved;
  const arcs = parseDeps(word.deps);
  const mirror = arcs.find((arc) => mirrors(arc, word));
  if (!mirror) return moved;
  const keepsMarker = deprel === word.deprel || (MARKED_RELATIONS.has(deprel) && MARKED_RELATIONS.has(word.deprel));
  mirror.label = deprel + (keepsMarker ? mirror.label.slice(word.deprel.length) : '');
  mirror.head = String(head);
  return { ...moved, deps: formatDeps(arcs) };
}

/** True also where there is no enhanced graph. */
export function isGraphConnected(sentence: Sentence): boolean {
  return !hasGraph(sentence) || reachedNodes(sentence).size > sentence.words.length + sentence.emptyNodes.length;
}

export function hasGraph({ words, emptyNodes }: Sentence): boolean {
  return emptyNodes.length > 0 || words.some(({ deps }) => deps !== BLANK);
}

/** Gives each word that the root no longer reaches its basic arc, and hangs such an empty node on the root word. */
export function connectGraph(sentence: Sentence): void {
  const { words, emptyNodes } = sentence;
  const root = words.findIndex(({ head }) => head === 0) + 1;
  const add = (holder: Word | EmptyNode, head: number | null, label: string): void =>
    setArcs(holder, [...arcsOf(holder), { head: String(head), label: label === BLANK ? UNSPECIFIED_LABEL : label }]);
  for (;;) {
    const reached = reachedNodes(sentence);
    const nodes = reached.has(String(root)) && root ? emptyNodes.filter((node) => !reached.has(nodeId(node))) : [];
    const loose = words.filter(({ head }, index) => !reached.has(String(index + 1)) && reached.has(String(head)));
    // Those without any arc go first: they may be all that cuts the others off.
    const bare = loose.filter(({ deps }) => deps === BLANK);
    const node = nodes.find((candidate) => arcsOf(candidate).length === 0) ?? (loose.length ? undefined : nodes.at(0));
    if (bare.length) for (const word of bare) add(word, word.head, word.deprel);
    else if (node) add(node, root, UNSPECIFIED_LABEL);
    else if (loose.length) add(loose[0], loose[0].head, loose[0].deprel);
    else return;
  }
}

function reachedNodes(sentence: Sentence): Set<string> {
  const arcs = graphNodes(sentence).flatMap(({ id, holder }) => arcsOf(holder).map(({ head }) => ({ id, head })));
  const dependents = Map.groupBy(arcs, ({ head }) => head);
  const reached = new Set(['0']);
  for (const head of reached) for (const { id } of dependents.get(head) ?? []) reached.add(id);
  return reached;
}

/** 1.10 comes after 1.9. */
export function compareIds(one: string, other: string): number {
  const [[word, ordinal = 0], [otherWord, otherOrdinal = 0]] = [one, other].map((id) => id.split('.').map(Number));
  return word - otherWord || ordinal - otherOrdinal;
}
