// All that is done to one sentence's dependency chart, and the E step. See engine/dependency/kernel.ts.
export { WEIGHTS, COUNTS, WANTED, ARCS, TAGS, UNIVERSAL, TRAITS, PAUSES, HEADS } from './dependency/layout';
export { INFLECTION, ATTRIBUTES, PRIOR_WEIGHTS, BELIEFS, PLAUSIBLE } from './dependency/layout';
export { expect } from './dependency/outside';
export { best } from './dependency/viterbi';
export { useHeadRules } from './dependency/head-rules';
export { useGrammar } from './dependency/rules';
export { weighByGrammar } from './dependency/grammar';
export { formOpinion, gatherArcs } from './dependency/opinion';
export { useTemplates } from './dependency/features';
export { addArcGradient, addPartsGradient, weighArcs, weighParts } from './dependency/crf';
export { LANE_BYTES } from './lanes/cells';
export { expectLanes, weighLaneByHeadRules, weighLanes } from './lanes/expectation';
export { exponentiate, takeLogarithms } from './numbers/exponentials';
export { addGradient, step, useTable } from './numbers/table';
