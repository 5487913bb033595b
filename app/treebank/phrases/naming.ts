/** The names by which the nodes of TIGER and NEGRA trees refer to each other. */
import { listNodes, type PhraseNode, type PhraseTree } from './tree.ts';

const FIRST_PHRASE = 500;

/** Gives new nodes names, and drops references to nodes that are gone. */
export function mendNames(tree: PhraseTree, sentenceName: string): void {
  const nodes = listNodes(tree.roots);
  const names = new Set(nodes.map(({ name }) => name));
  for (const node of nodes) node.secondary &&= node.secondary.filter(({ parent }) => names.has(parent));
  if (tree.source === 'negra') return numberPhrases(nodes);

  let number = FIRST_PHRASE;
  for (const node of nodes.filter(({ name }) => name === undefined)) {
    while (names.has(`${sentenceName}_${number}`)) number++;
    node.name = `${sentenceName}_${number++}`;
  }
  const root = tree.roots.find(({ kind }) => kind === 'phrase') ?? tree.roots[0];
  if (tree.attributes.root && !tree.roots.some(({ name }) => name === tree.attributes.root))
    tree.attributes.root = root.name ?? '';
}

export function renameNodes(nodes: PhraseNode[], newName: (node: PhraseNode) => string | undefined): void {
  const names = new Map<string | undefined, string | undefined>();
  for (const node of nodes) names.set(node.name, (node.name = newName(node)));
  for (const node of nodes)
    for (const edge of node.secondary ?? []) edge.parent = names.get(edge.parent) ?? edge.parent;
}

/** In NEGRA, phrases are numbered without a gap, each above those in it. Numbers that are so already stay. */
function numberPhrases(nodes: PhraseNode[]): void {
  const phrases = nodes.filter((node) => node.kind === 'phrase');
  const first = Math.max(FIRST_PHRASE, nodes.length - phrases.length + 1);
  const isInOrder = phrases.every(
    ({ name, children }) =>
      Number(name) < first + phrases.length &&
      children.every((child) => child.kind !== 'phrase' || Number(child.name) < Number(name)),
  );
  let number = first;
  if (!isInOrder) renameNodes(nodes, (node) => (node.kind === 'phrase' ? String(number++) : node.name));
}
