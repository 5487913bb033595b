// Backtracking: the slots are filled one by one, and each condition is asked as soon as its slots are filled.
import type { Clause } from '../query/clauses.ts';
import type { Query } from '../query/query.ts';
import { Scope } from '../query/scope.ts';
import { compileClause, holdAll, type Condition } from './conditions.ts';
import type { Graph } from './graph.ts';

interface Step {
  slot: number;
  inTree: boolean;
  /** It must be the head or the parent of a filled slot, which leaves a single candidate. */
  above: Condition['edge'];
  /** It must hang from a filled slot, which is asked first, since it rules out nearly all. */
  below: Condition['edge'];
  /** The filled slots from which it must differ. */
  others: number[];
  conditions: Condition[];
}

interface Plan {
  /** The conditions that need no further slot. */
  conditions: Condition[];
  steps: Step[];
}

/** Throws `QueryError` for a name that the query does not declare. */
export class Matcher {
  readonly scope: Scope;
  /** The slots at which an edge of the pattern arrives. */
  readonly arcs: number[];
  readonly #plan: Plan;
  readonly #filters: { wanted: boolean; plan: Plan }[];
  readonly #nodes: Int32Array;

  constructor({ pattern, filters }: Query) {
    const scope = (this.scope = new Scope(
      pattern,
      undefined,
      filters.flatMap(({ clauses }) => clauses),
    ));
    this.arcs = pattern.flatMap((one) => (one.kind === 'edge' && one.dependent ? [scope.slot(one.dependent)] : []));
    this.#plan = planFor(pattern, scope, 0);
    this.#filters = filters.map(({ wanted, clauses }) => ({
      wanted,
      plan: planFor(clauses, new Scope(clauses, scope), scope.nodes.length),
    }));
    this.#nodes = new Int32Array(
      scope.nodes.length + Math.max(0, ...this.#filters.map(({ plan }) => plan.steps.length)),
    );
  }

  /** `nodes` is used again for the next match, and may be longer than the pattern. */
  forEach(graph: Graph, found: (nodes: Int32Array) => void): void {
    const nodes = this.#nodes;
    follow(this.#plan, graph, nodes, () => {
      if (this.#filters.every(({ wanted, plan }) => follow(plan, graph, nodes, isEnough) === wanted)) found(nodes);
      return false;
    });
  }
}

const isEnough = (): boolean => true;

/** Calls `done` for each way to fill the plan's slots, until it answers true. */
function follow({ conditions, steps }: Plan, graph: Graph, nodes: Int32Array, done: () => boolean): boolean {
  return holdAll(conditions, graph, nodes) && fill(steps, 0, graph, nodes, done);
}

function fill(steps: Step[], depth: number, graph: Graph, nodes: Int32Array, done: () => boolean): boolean {
  if (depth === steps.length) return done();
  const { slot, inTree, above, below, others, conditions } = steps[depth];
  const first = above ? up(graph, above.inTree, nodes[above.dependent]) : Number(inTree);
  // There is no such node, or it is the anchor, which is not in the tree.
  if (first < Number(inTree)) return false;
  const last = above ? first : (inTree ? graph.tree : graph).size - 1;
  candidates: for (let node = first; node <= last; node++) {
    if (below && up(graph, below.inTree, node) !== nodes[below.head]) continue;
    for (const other of others) if (nodes[other] === node) continue candidates;
    nodes[slot] = node;
    if (holdAll(conditions, graph, nodes) && fill(steps, depth + 1, graph, nodes, done)) return true;
  }
  return false;
}

function up(graph: Graph, inTree: boolean, node: number): number {
  return inTree ? graph.tree.parent(node) : graph.head(node);
}

/** The first `given` slots are filled already. */
function planFor(clauses: Clause[], scope: Scope, given: number): Plan {
  const waiting = new Set(clauses.flatMap((clause) => compileClause(clause, scope)));
  const filled = [...scope.nodes.keys()].slice(0, given);
  const open = new Set([...scope.nodes.keys()].slice(given));
  const readyWith = (slot?: number): Condition[] =>
    [...waiting].filter(({ slots }) => slots.every((needed) => needed === slot || !open.has(needed)));
  const isInjective = (slot: number): boolean => !scope.nodes[slot].endsWith('$');
  const stepFor = (slot: number): Step => {
    // Arcs are the cheapest to check, and rule out the most.
    const conditions = readyWith(slot).sort((one, other) => Number(!one.edge) - Number(!other.edge));
    const above = conditions.find(({ edge }) => edge?.head === slot && edge.dependent !== slot)?.edge;
    const below = conditions.find(({ edge }) => edge?.dependent === slot && edge.head !== slot)?.edge;
    const others = isInjective(slot) ? filled.filter(isInjective) : [];
    return { slot, inTree: scope.isInTree(slot), above, below, others, conditions };
  };

  const plan: Plan = { conditions: readyWith(), steps: [] };
  for (const condition of plan.conditions) waiting.delete(condition);
  while (open.size > 0) {
    const step = [...open].map(stepFor).reduce((best, next) => (narrowness(next) > narrowness(best) ? next : best));
    for (const condition of step.conditions) waiting.delete(condition);
    open.delete(step.slot);
    filled.push(step.slot);
    plan.steps.push(step);
  }
  return plan;
}

/** A guess at how few candidates a step lets through. */
function narrowness({ above, conditions }: Step): number {
  return above === undefined ? conditions.reduce((sum, { edge }) => sum + (edge ? 10 : 1), 0) : Infinity;
}
