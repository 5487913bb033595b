/** What a key means on any screen, whatever the layout and the focus. */
export type WindowAction = 'undo' | 'redo' | 'palette' | 'keys';

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'isComposing' | 'repeat'
>;

/** What has the focus: a field takes every key, a button or link only those that work it. */
export type Focus = 'field' | 'control' | 'editor';

const IME_KEY_CODE = 229;

export function isPlain(press: KeyPress, focus: Focus): boolean {
  return focus !== 'field' && !isComposing(press) && !press.ctrlKey && !press.metaKey && !press.altKey;
}

export function windowAction(press: KeyPress, focus: Focus): WindowAction | null {
  if (isComposing(press) || press.altKey) return null;
  const typed = character(press);
  const command = press.ctrlKey || press.metaKey;
  if (command && typed === 'k') return 'palette';
  if (focus === 'field') return null;
  if (!command) return /^[?؟？]$/.test(press.key) ? 'keys' : null;
  if (typed === 'z') return press.shiftKey ? 'redo' : 'undo';
  return typed === 'y' ? 'redo' : null;
}

export function focusOf(target: EventTarget | null): Focus {
  if (!(target instanceof Element)) return 'editor';
  const fields = 'input:not([type=checkbox], [type=radio]), textarea, select, [role=dialog], [role=menu]';
  if (target.closest(fields)) return 'field';
  return target.closest('button, a, input, summary, [tabindex="0"]:not([role=application])') ? 'control' : 'editor';
}

function isComposing(press: KeyPress): boolean {
  return press.isComposing || press.keyCode === IME_KEY_CODE;
}

/** A Latin letter means itself, wherever the layout puts it. Other scripts and the digit row go by the key's place. */
export function character({ key, code, shiftKey }: KeyPress): string {
  if (/^Digit[0-3]$/.test(code) && !shiftKey) return code.slice(-1);
  const otherScript = /[^\p{ASCII}\p{Script=Latin}]/u.test(key);
  return (otherScript && code.startsWith('Key') ? code.slice(-1) : key).toLowerCase();
}
