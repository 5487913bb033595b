export type PointerHandlers = Record<
  'pointerdown' | 'pointermove' | 'pointerup' | 'pointerleave',
  (event: PointerEvent) => void
>;

/** She may scroll between the two clicks. */
export function onScrollbar({ currentTarget, clientX, clientY }: PointerEvent): boolean {
  const viewport = currentTarget as Element;
  const { left, top } = viewport.getBoundingClientRect();
  return clientX - left >= viewport.clientWidth || clientY - top >= viewport.clientHeight;
}
