import { RULE_TABLES, type CompiledRule } from './head-rules.ts';

/** Every rule's weight is a whole number of these, so the kernel sums integers and looks their factor up. */
export const WEIGHT_STEP = 0.25;

const AT_ONCE = 4;
const FIELDS = ['arcMask', 'arcWanted', 'wordsMask', 'wordsWanted', 'weight'] as const;
const LISTS = Object.values(RULE_TABLES).map((table) => table.flat());

const stepsIn = (list: CompiledRule[]): number =>
  list.reduce((sum, { weight }) => sum + Math.abs(weight), 0) / WEIGHT_STEP;
const cellsIn = (list: CompiledRule[]): number => AT_ONCE * FIELDS.length * Math.ceil(list.length / AT_ONCE);
const headerOf = (lists: CompiledRule[][]): number => AT_ONCE * Math.ceil((lists.length + 1) / AT_ONCE);

/** No arc's score is further from zero. */
export const MOST_STEPS = Math.max(...LISTS.flat().map(stepsIn));
export const MOST_PACKED_CELLS = Math.max(
  ...LISTS.map((lists) => lists.reduce((sum, list) => sum + cellsIn(list), headerOf(lists))),
);

/** For the kernel: where the rules of each pair of tags start, then the rules in fours, one field after another. */
export function packHeadRules(rules: keyof typeof RULE_TABLES): Int32Array {
  const lists = RULE_TABLES[rules].flat();
  const packed = new Int32Array(MOST_PACKED_CELLS);
  packed[0] = headerOf(lists);
  for (const [pair, list] of lists.entries()) {
    packed[pair + 1] = packed[pair] + cellsIn(list);
    list.forEach((rule, index) => {
      const first = packed[pair] + AT_ONCE * FIELDS.length * Math.floor(index / AT_ONCE) + (index % AT_ONCE);
      FIELDS.forEach((field, place) => {
        packed[first + AT_ONCE * place] = field === 'weight' ? rule.weight / WEIGHT_STEP : rule[field];
      });
    });
  }
  return packed;
}
