import { keyOf, nameOf, type Item } from '../../../app/treebank/phrases/outline.ts';
import { onScrollbar, type PointerHandlers } from '../viewport/pointer.ts';
import { openBox } from './actions.ts';
import { moveNear, moveSelected, pick } from './edits.ts';
import { choicesFor } from './navigation.ts';
import { useSelection } from './selection.ts';

/** A drag along the words selects them. A drag from any node to a phrase makes that its parent. */
export function usePhrasePointer(): PointerHandlers {
  const selection = useSelection();
  /** The node on which the press came down, while it lasts. */
  let press: { item: Item; wasSelected: boolean; hasLeft: boolean } | null = null;

  function itemAt(event: PointerEvent): Item | undefined {
    const name = closestTo(event, '[data-name]')?.dataset.name;
    return name ? selection.items.find((item) => keyOf(item) === name) : undefined;
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0 || onScrollbar(event)) return;
    // A finger would otherwise report every later event on the node where it began.
    if (event.target instanceof Element) event.target.releasePointerCapture(event.pointerId);
    const { gesture, item: selected } = selection;
    const item = itemAt(event);
    const rank = closestTo(event, '[data-rank]')?.dataset.rank;
    if (rank) moveNear(Number(rank));
    else if (!item) selection.gesture = { kind: 'idle' };
    else if (gesture.kind === 'picking') pick(gesture.wanted, item);
    else if (event.shiftKey && selected?.words.length && item.words.length) {
      const [from, to] = item.last >= selected.last ? [selected.first, item.last] : [selected.last, item.first];
      selection.selectWords(selection.anchor ?? from, to);
    } else {
      press = { item, wasSelected: item === selected && !selection.range, hasLeft: false };
      selection.select(item);
    }
  }

  function pointermove(event: PointerEvent): void {
    const over = press && itemAt(event);
    if (!press || (over === press.item && !press.hasLeft)) return;
    press.hasLeft = true;
    const { item } = press;
    if (item.kind === 'word' && over?.kind === 'word') return selection.selectWords(item.first, over.first);
    const parent = over && (over.kind === 'phrase' ? over : item.kind !== 'word' && over.parent);
    const target = choicesFor(selection.items, item, 'parent').find((choice) => choice === parent);
    // A selection of words outlasts a pointer that strays above or below them.
    if (target || !selection.range) selection.select(item, { kind: 'dragging', at: target ? nameOf(target) : null });
  }

  function pointerup(event: PointerEvent): void {
    const [ended, { aimed }] = [press, selection];
    pointerleave();
    if (!ended) return;
    const { item, hasLeft, wasSelected } = ended;
    if (hasLeft) return void (aimed && aimed !== item.parent && moveSelected(aimed));
    if (item.kind === 'word' && closestTo(event, '[data-part=tag]')) openBox('tag');
    else if (item.kind !== 'word' && wasSelected) openBox(item.kind === 'phrase' ? 'relabel' : 'empty');
  }

  function pointerleave(): void {
    if (selection.gesture.kind === 'dragging') selection.gesture = { kind: 'idle' };
    press = null;
  }

  return { pointerdown, pointermove, pointerup, pointerleave };
}

function closestTo({ target }: PointerEvent, selector: string): SVGElement | null {
  return target instanceof Element ? target.closest<SVGElement>(selector) : null;
}
