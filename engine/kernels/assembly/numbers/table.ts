// A table of hashed feature weights, and AdaGrad over it. Twin: engine/optimize/adagrad.ts.
import { floatAt, intAt, setFloat, setInt } from './arrays';

export let table: usize = 0;
export let tableSize = 0;
/** Shifting a hash right by this much gives its slot. */
export let slotShift = 0;

/** Side by side for each weight: this example's gradient, and the sum of its squares so far. */
let state: usize = 0;
/** The slots that have a gradient. If there are more entries than slots, the list is given up. */
let touched: usize = 0;
let touchedCount = 0;

/** `learning` has room for 3 · size + 1 numbers, unless the table is only read. */
export function useTable(weights: usize, size: i32, learning: usize): void {
  table = weights;
  tableSize = size;
  slotShift = clz(size) + 1;
  state = learning;
  touched = learning + 8 * size;
}

export function addGradient(slot: i32, amount: f32): void {
  const gradient = floatAt(state, 2 * slot);
  setInt(touched, min(touchedCount, tableSize), slot);
  touchedCount += i32(gradient == 0);
  setFloat(state, 2 * slot, gradient + amount);
}

/** `addGradient` for each slot of a list, moved on by `offset`. */
export function addGradients(slots: usize, count: i32, offset: i32, amount: f32): void {
  const gradients = state;
  const list = touched;
  const size = tableSize;
  let listed = touchedCount;
  for (let index = 0; index < count; index++) {
    const slot = (intAt(slots, index) + offset) & (size - 1);
    const gradient = floatAt(gradients, 2 * slot);
    setInt(list, min(listed, size), slot);
    listed += i32(gradient == 0);
    setFloat(gradients, 2 * slot, gradient + amount);
  }
  touchedCount = listed;
}

export function step(rate: f32): void {
  const everySlot = touchedCount > tableSize;
  for (let index = 0, count = min(touchedCount, tableSize); index < count; index++) {
    const slot = everySlot ? index : intAt(touched, index);
    const gradient = floatAt(state, 2 * slot);
    const squares = floatAt(state, 2 * slot + 1) + gradient * gradient;
    setFloat(state, 2 * slot, 0);
    setFloat(state, 2 * slot + 1, squares);
    setFloat(table, slot, floatAt(table, slot) + (rate * gradient) / sqrt<f32>(squares + 1));
  }
  touchedCount = 0;
}
