import { useCursor } from '../cursor.ts';
import { onScrollbar, type PointerHandlers } from '../viewport/pointer.ts';

const DRAG_DISTANCE = 10;

/**
 * Dragging and click-click are one gesture: a press takes a head, and the next release on another word attaches that
 * word to it.
 */
export function usePointer(): PointerHandlers {
  const cursor = useCursor();
  /** Where the press that took a head came down, while it lasts. */
  let pressX: number | null = null;

  /** A drag may curve over the words as an arc does: only how far across it is counts. */
  function aim(event: PointerEvent): number | null {
    const dragging = pressX !== null && Math.abs(event.clientX - pressX) > DRAG_DISTANCE;
    return dragging ? nearestWord(event) : wordAt(event);
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    // A finger would otherwise report every later event on the word where it began.
    if (event.target instanceof Element) event.target.releasePointerCapture(event.pointerId);
    const hit = partAt(event);
    const head = hit?.part === 'root' ? 0 : wordAt(event);
    if (!hit || head === null || cursor.gesture.kind === 'linking' || cursor.gesture.kind === 'picking') return;
    pressX = event.clientX;
    cursor.select(hit.id, { kind: 'linking', head, over: null });
  }

  function pointermove(event: PointerEvent): void {
    const { gesture } = cursor;
    if (gesture.kind !== 'linking') return;
    const over = aim(event);
    if (over !== gesture.over) cursor.gesture = { ...gesture, over };
  }

  function pointerup(event: PointerEvent): void {
    const [word, hit, tookHead] = [aim(event), partAt(event), pressX !== null];
    pressX = null;
    if (event.button !== 0 || onScrollbar(event)) return;
    const { gesture, word: selected } = cursor;
    if (gesture.kind === 'linking' && word !== null && word !== gesture.head) cursor.attach(word, gesture.head);
    else if (gesture.kind === 'picking' && selected && word && word !== selected) cursor.attach(selected, word);
    else if (!hit || (tookHead && (hit.id !== selected || gesture.kind !== 'linking'))) cursor.rest();
    else if (hit.part === 'guess' && selected) cursor.attach(selected, hit.id);
    else if (hit.part === 'label' || hit.part === 'tag') cursor.select(hit.id, { kind: 'typing', cell: hit.part });
    else if (!tookHead) cursor.select(hit.id);
  }

  function pointerleave(): void {
    if (pressX !== null) cursor.rest();
    pressX = null;
  }

  return { pointerdown, pointermove, pointerup, pointerleave };
}

/** What lies under the pointer, read from the drawing's `data-part` and `data-id`. */
function partAt({ target }: PointerEvent): { part: string; id: number } | null {
  const element = target instanceof Element ? target.closest<SVGElement>('[data-part]') : null;
  return element && { part: element.dataset.part ?? '', id: Number(element.dataset.id) };
}

function wordAt(event: PointerEvent): number | null {
  const hit = partAt(event);
  return hit?.part === 'word' || hit?.part === 'tag' ? hit.id : null;
}

function nearestWord({ currentTarget, clientX }: PointerEvent): number {
  const distances = [...(currentTarget as Element).querySelectorAll('[data-part=word]')].map((word) => {
    const { left, right } = word.getBoundingClientRect();
    return Math.max(left - clientX, clientX - right);
  });
  return distances.indexOf(Math.min(...distances)) + 1;
}
