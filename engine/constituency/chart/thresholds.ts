/**
 * How charts are pruned, in training and in parsing alike. A chart much wider than training's would hold rare rules that
 * a discriminative grammar never learned to refuse.
 */

/** The least posterior of an edge that the X-bar chart keeps, and that each level does. */
export const COARSE_THRESHOLD = 1e-4;
export const FINE_THRESHOLD = 1e-4;
/** A level's items that are less likely than this pass nothing on. */
export const NEGLIGIBLE = FINE_THRESHOLD / 100;
