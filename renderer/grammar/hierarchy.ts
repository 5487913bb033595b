import type { Subcategory } from '../../app/api/views.ts';

export interface HierarchyRow {
  subcategory: Subcategory;
  /** For each level above it but the first, and for its own: whether a sibling follows, to which a line goes on. */
  branches: boolean[];
}

/** Each subcategory before those that it was split into. */
export function listHierarchy(subcategory: Subcategory, branches: boolean[] = []): HierarchyRow[] {
  const { children } = subcategory;
  return [
    { subcategory, branches },
    ...children.flatMap((child, index) => listHierarchy(child, [...branches, index < children.length - 1])),
  ];
}

export function countLeaves({ children }: Subcategory): number {
  return children.reduce((sum, child) => sum + countLeaves(child), 0) || 1;
}
