import { describe, expect, test } from 'vitest';
import { editorAction, isRepeatable, labelLetter } from '../../../renderer/review/keys.ts';
import { windowAction } from '../../../renderer/shell/keyboard.ts';

const press = (key, code, more = {}) => ({ key, code, keyCode: 0, ...more });

describe('the editor’s keys', () => {
  test.each([
    ['QWERTY', press('h', 'KeyH'), 'head'],
    ['Caps Lock', press('L', 'KeyL'), 'label'],
    ['Caps Lock, which is not Shift', press('J', 'KeyJ'), 'merge-words'],
    ['Russian, with Shift', press('О', 'KeyJ', { shiftKey: true }), 'merge-sentences'],
    ['Dvorak', press('r', 'KeyO'), 'root'],
    ['Russian', press('р', 'KeyH'), 'head'],
    ['Hebrew', press('ך', 'KeyL'), 'label'],
    ['Greek', press('σ', 'KeyS'), 'skip'],
    ['Devanagari, on a vowel sign', press('ू', 'KeyT'), 'tag'],
    ['AZERTY, on the digit row', press('é', 'Digit2'), 'rank-2'],
    ['Czech, on the digit row', press('+', 'Digit1'), 'rank-1'],
    ['Persian, on the digit row', press('۳', 'Digit3'), 'rank-3'],
    ['the number pad', press('1', 'Numpad1'), 'rank-1'],
  ])('work under %s', (_, key, action) => {
    expect(editorAction(key, 'editor')).toBe(action);
  });

  test.each([
    [press('h', 'KeyH'), 'head'],
    [press('и', 'KeyB'), 'bracket'],
    [press('Delete', 'Delete'), 'dissolve'],
    [press('ArrowLeft', 'ArrowLeft', { shiftKey: true }), 'extend-left'],
    [press('O', 'KeyO', { shiftKey: true }), 'empty-before'],
    [press('d', 'KeyD'), null],
  ])('mean in a phrase tree what they can: %j', (key, action) => {
    expect(editorAction(key, 'editor', 'phrases')).toBe(action);
  });

  test('begin the label of selected words, but for those that open its box', () => {
    const keys = [press('s', 'KeyS'), press('L', 'KeyL', { shiftKey: true }), press('l', 'KeyL'), press('1', 'Digit1')];
    expect(keys.map((key) => labelLetter(key, 'editor'))).toEqual(['s', 'L', null, null]);
  });

  test('take a Latin letter for itself, not for its place', () => {
    expect(editorAction(press('ı', 'KeyR'), 'editor')).toBeNull();
    expect(editorAction(press('b', 'KeyH'), 'editor')).toBeNull();
  });

  test('go back through the doubts with Shift+Tab', () => {
    expect(editorAction(press('Tab', 'Tab'), 'editor')).toBe('next-doubt');
    expect(editorAction(press('Tab', 'Tab', { shiftKey: true }), 'editor')).toBe('previous-doubt');
  });

  test('leave input methods, text fields and the browser’s shortcuts alone', () => {
    expect(editorAction(press('Enter', 'Enter', { isComposing: true }), 'editor')).toBeNull();
    expect(editorAction(press('s', 'KeyS', { keyCode: 229 }), 'editor')).toBeNull();
    expect(editorAction(press('s', 'KeyS'), 'field')).toBeNull();
    expect(editorAction(press('r', 'KeyR', { ctrlKey: true }), 'editor')).toBeNull();
  });

  test('leave a focused button the keys that work it', () => {
    expect(['Enter', ' ', 'Tab'].map((key) => editorAction(press(key, ''), 'control'))).toEqual([null, null, null]);
    expect(editorAction(press('l', 'KeyL'), 'control')).toBe('label');
  });

  test('repeat moves while held, but no decision', () => {
    expect(['right', 'zoom-in', 'accept', 'pin', 'skip'].filter(isRepeatable)).toEqual(['right', 'zoom-in']);
  });
});

describe('the window’s keys', () => {
  test.each([
    [press('z', 'KeyZ', { ctrlKey: true }), 'undo'],
    [press('я', 'KeyZ', { metaKey: true }), 'undo'],
    [press('z', 'KeyY', { ctrlKey: true }), 'undo'],
    [press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true }), 'redo'],
    [press('y', 'KeyY', { ctrlKey: true }), 'redo'],
    [press('л', 'KeyK', { ctrlKey: true }), 'palette'],
    [press('؟', 'Slash', { shiftKey: true }), 'keys'],
    [press('z', 'KeyZ'), null],
    [press('z', 'KeyZ', { ctrlKey: true, altKey: true }), null],
  ])('read %j as %s', (key, action) => {
    expect(windowAction(key, 'editor')).toBe(action);
  });

  test('leave a text field its own undo and question mark', () => {
    expect(windowAction(press('z', 'KeyZ', { ctrlKey: true }), 'field')).toBeNull();
    expect(windowAction(press('?', 'Slash'), 'field')).toBeNull();
  });
});
