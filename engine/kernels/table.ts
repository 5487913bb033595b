import type { Optimizer } from '../optimize/adagrad.ts';

/** What a kernel exports of assembly/numbers/table.ts. */
export interface TableCalls {
  useTable(weights: number, size: number, learning: number): void;
  addGradient(slot: number, amount: number): void;
  step(rate: number): void;
}

type TablePlan = Record<'table' | 'learning', readonly [Float32ArrayConstructor, number]>;

/** Room for a table of feature weights. What AdaGrad needs beside them is only touched in training. */
export function planTable(size: number): TablePlan {
  return { table: [Float32Array, size], learning: [Float32Array, 3 * size + 1] };
}

export function loadTable(calls: TableCalls, arrays: Record<keyof TablePlan, Float32Array>, from: Float32Array): void {
  arrays.table.set(from);
  calls.useTable(arrays.table.byteOffset, from.length, arrays.learning.byteOffset);
}

/** `AdaGrad` over a kernel's table. */
export function tableOptimizer(calls: TableCalls, rate: number): Optimizer {
  return { add: calls.addGradient, step: () => calls.step(rate) };
}
