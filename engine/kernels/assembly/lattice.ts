// Sums over lattices, of a grammar's trees and of a tagger's tags. See engine/lattice/kernel.ts.
export { useGrammar } from './dependency/rules';
export { expectTrees } from './lattice/chart';
export { growTo } from './lattice/record';
export { expectTags, useTagger } from './lattice/trellis';
