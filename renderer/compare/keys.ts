import { useEventListener } from '@vueuse/core';
import { character, focusOf, isPlain } from '../shell/keyboard.ts';
import { useAdjudication } from './adjudication.ts';

export const KEYS = { mine: 'm', theirs: 't', previous: 'p', next: 'n', undo: 'u' } as const;
export type Action = keyof typeof KEYS;

export function perform(action: Action, wholeSentence: boolean): Promise<void> {
  const adjudication = useAdjudication();
  if (action === 'mine' || action === 'theirs') return adjudication.decide(action, wholeSentence);
  return action === 'undo' ? adjudication.revert('undo') : adjudication.move(action);
}

export function useAdjudicationKeys(): void {
  useEventListener('keydown', (event) => {
    if (!isPlain(event, focusOf(event.target))) return;
    const action = (Object.keys(KEYS) as Action[]).find((one) => KEYS[one] === character(event));
    // A key that is held must not decide what she has not seen.
    if (action && (!event.repeat || action === 'next' || action === 'previous')) void perform(action, event.shiftKey);
  });
}
