import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { App } from './app.ts';

/** The trees of a file in which blank lines part them. */
export function splitTrees(text: string): string[] {
  return text.trim().split(/\n\s*\n/);
}

export function readTrees(path: string): string[] {
  return splitTrees(gunzipSync(readFileSync(path)).toString());
}

/** Reads a CorpusSearch tree without the product's own reader, so that the two check each other. */
export function parseTree(text: string) {
  const [phrases, open] = [[], []];
  let words = 0;
  for (const [token, tag, leaf] of text.matchAll(/\(([^\s()]+) ([^\s()]+)\)|\([^\s()]*|\)/g)) {
    if (leaf) words += Number(!/^(ID|CODE)$/.test(tag) && !/^(\*|0$)/.test(leaf));
    else if (token !== ')') open.push({ label: token.slice(1).replace(/[-=]\d+$/, ''), first: words + 1 });
    else phrases.push({ ...open.pop(), last: words });
  }
  const id = /\(ID (\S+?)\)/.exec(text)?.[1];
  return { text, id, words, phrases: phrases.filter(({ label, first, last }) => label && first <= last) };
}

/** The phrases that are drawn. */
export async function drawnPhrases(app: App) {
  await app.settled();
  return app.editor.locator('[data-part=phrase]').evaluateAll((phrases) =>
    phrases.map(({ dataset, classList }) => {
      const [, first, last, , label] = dataset.name.split(' ');
      return { label, first: +first, last: +last, state: dataset.state, moved: classList.contains('moved') };
    }),
  );
}

export function phraseLabel(app: App, label: string, first: number) {
  return app.editor.locator(`[data-name^="phrase ${first} "][data-name$=" ${label}"] text`);
}

/** For sentences that run from left to right, and have no empty element before `first`. */
export async function bracketByKeys(app: App, { first, last, label }): Promise<void> {
  await app.select(first);
  await app.pressAtOnce(Array(last - first).fill({ key: 'ArrowRight', shiftKey: true }));
  await app.type('l', label);
}

export async function drag(app: App, from, to): Promise<void> {
  await from.hover();
  await app.page.mouse.down();
  await to.hover();
  await app.page.mouse.up();
}
