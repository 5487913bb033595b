import type { Change, LabelChange } from '../../api/search.ts';
import { EditError } from '../../treebank/edits.ts';
import type { Word } from '../../treebank/sentence.ts';
import { isLabelPart, labelPart, withLabelPart } from '../features.ts';
import { isTreeFeature } from '../phrases/features.ts';
import type { Command, Piece } from '../query/commands.ts';
import { QueryError } from '../query/scanner.ts';
import { Scope } from '../query/scope.ts';
import type { Property } from '../query/terms.ts';
import { valueAt } from './changes.ts';
import { Draft } from './draft.ts';
import { LABEL_FEATURES, type RewrittenTree } from './labels.ts';

/** What the commands change at one match. Throws `EditError` where they cannot be carried out. */
export type Rule = (words: Word[], nodes: number[], tree: RewrittenTree | null) => Effect;

export interface Effect {
  changes: Change[];
  labels: LabelChange[];
}

type Action<Result = void> = (draft: Draft, nodes: number[]) => Result;

interface Accessor {
  get: Action<string | null>;
  set(draft: Draft, nodes: number[], value: string | null): void;
}

/** Throws `QueryError` for a name that the pattern does not declare. */
export function compileCommands(commands: Command[], pattern: Scope): Rule {
  const scope = new Scope([], pattern);
  const actions = commands.map((command) => compileCommand(command, scope));
  return (words, nodes, tree) => {
    const draft = new Draft(words, tree);
    for (const action of actions) action(draft, nodes);
    return { changes: draft.changes(), labels: draft.labels.changes() };
  };
}

function compileCommand(command: Command, scope: Scope): Action {
  switch (command.kind) {
    case 'set': {
      const { owner, name } = command.target;
      if (name.text === '__id__' || (name.text === 'form' && command.pieces.length === 0))
        throw new QueryError(`${owner.text}.${name.text} cannot be changed in this way.`, name);
      const target = compileProperty(command.target, scope);
      const pieces = command.pieces.map((piece) => compilePiece(piece, scope));
      return (draft, nodes) =>
        target.set(draft, nodes, pieces.length > 0 ? pieces.map((piece) => piece(draft, nodes)).join('') : null);
    }
    case 'add_function':
    case 'del_function': {
      const { kind, node, tag } = command;
      const slot = scope.slot(node);
      if (!scope.isInTree(slot)) throw new QueryError(`Declare ${node.text} as in “phrase ${node.text}”.`, node);
      return ({ labels }, nodes) => {
        const own = labels.functions(nodes[slot]);
        const functions = kind === 'add_function' ? [...new Set([...own, tag])] : own.filter((one) => one !== tag);
        labels.setFunctions(nodes[slot], functions);
      };
    }
    case 'add_edge': {
      const { label } = command.arc;
      const [head, dependent] = [scope.slot(command.arc.head), scope.slot(command.arc.dependent)];
      if (command.name) scope.declareEdge(command.name, { head, dependent });
      return (draft, nodes) => {
        draft.setHead(nodes[dependent], nodes[head]);
        if (label !== null) draft.setLabel(nodes[dependent], label);
      };
    }
    case 'del_edge': {
      const { edge } = command;
      const { head, dependent } =
        'text' in edge ? scope.edge(edge) : { head: scope.slot(edge.head), dependent: scope.slot(edge.dependent) };
      const label = 'text' in edge ? null : edge.label;
      return (draft, nodes) => {
        const word: Word | undefined = draft.words[nodes[dependent] - 1];
        if (word?.head === nodes[head] && (label === null || label === word.deprel))
          draft.setHead(nodes[dependent], null);
      };
    }
    default:
      return compileShift(command, scope);
  }
}

/** As in Grew, an edge between two nodes of the pattern stays. */
function compileShift({ kind, moves, ...ends }: Extract<Command, { from: unknown }>, scope: Scope): Action {
  const slots = [scope.slot(ends.from), scope.slot(ends.to)];
  return (draft, nodes) => {
    const [from, to] = slots.map((slot) => nodes[slot]);
    for (const [index, { head, deprel }] of draft.words.entries()) {
      if (head === null || !moves(deprel)) continue;
      if (kind !== 'shift_in' && head === from && !nodes.includes(index + 1)) draft.setHead(index + 1, to);
      if (kind !== 'shift_out' && index + 1 === from && !nodes.includes(head)) {
        draft.setHead(from, null);
        draft.setHead(to, head);
        draft.setLabel(to, deprel);
      }
    }
  };
}

function compilePiece(piece: Piece, scope: Scope): Action<string> {
  if (typeof piece === 'string') return () => piece;
  const source = compileProperty(piece, scope);
  return (draft, nodes) => {
    const value = source.get(draft, nodes);
    if (value === null) throw new EditError(`${piece.owner.text}.${piece.name.text} has no value here.`);
    return [...value].slice(...piece.slice).join('');
  };
}

function compileProperty({ owner, name }: Property, scope: Scope): Accessor {
  const dependent = scope.edges.get(owner.text)?.dependent;
  if (dependent === undefined) {
    const slot = scope.slot(owner);
    if (scope.isInTree(slot) && LABEL_FEATURES.includes(name.text))
      return {
        get: ({ labels }, nodes) => labels.get(nodes[slot], name.text),
        set: ({ labels }, nodes, value) => labels.set(nodes[slot], name.text, value),
      };
    if (scope.isInTree(slot) && isTreeFeature(name.text))
      throw new QueryError('A command can use a phrase’s label, cat or function.', name);
    return {
      get: (draft, nodes) => valueAt(draft.words, draft.feature(nodes[slot], name.text)),
      set: (draft, nodes, value) => draft.set(draft.feature(nodes[slot], name.text), value),
    };
  }
  if (!isLabelPart(name.text)) throw new QueryError('A command can use an edge’s label, 1, 2 or deep.', name);
  const label: Action<string> = (draft, nodes) => draft.words[nodes[dependent] - 1].deprel;
  return {
    get: (draft, nodes) => labelPart(label(draft, nodes), name.text) ?? null,
    set: (draft, nodes, value) =>
      draft.setLabel(nodes[dependent], withLabelPart(label(draft, nodes), name.text, value ?? undefined)),
  };
}
