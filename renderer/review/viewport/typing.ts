/** What closes the box under a word. */
import { attributeValue, BLANK } from '../../../app/treebank/sentence.ts';
import { useCursor } from '../cursor.ts';
import { useSentence } from '../sentence.ts';
import { focusTree } from '../workbench.ts';

export function stopTyping(): void {
  const cursor = useCursor();
  if (cursor.gesture.kind === 'typing') cursor.rest();
  focusTree();
}

export function setCell(value: string, onward: boolean): void {
  const cursor = useCursor();
  const sentence = useSentence();
  const [{ word: id, gesture }, { view }] = [cursor, sentence];
  if (!id || !view || gesture.kind !== 'typing') return;
  stopTyping();
  const { lemma, misc } = view.analysis.sentence.words[id - 1];
  // Setting a tag or label to what it is pins it. A lemma or gloss has no pin.
  if (gesture.cell === 'tag') void sentence.edit({ kind: 'tag', word: id, tag: value });
  if (gesture.cell === 'label') void sentence.edit({ kind: 'label', word: id, label: value });
  if (gesture.cell === 'lemma' && value !== lemma)
    void sentence.edit({ kind: 'cell', word: id, column: 'lemma', value });
  if (gesture.cell === 'gloss' && value !== (attributeValue(misc, 'Gloss') ?? BLANK))
    void sentence.edit({ kind: 'gloss', word: id, gloss: value });
  if (onward && id < view.words) cursor.select(id + 1, { ...gesture });
}
