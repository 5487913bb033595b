import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** Reads CoNLL-U without the product's own reader, so that the two check each other. */
export function parseTreebank(conllu: string) {
  return conllu
    .trim()
    .split('\n\n')
    .map((block, index) => {
      const rows = block.split('\n').flatMap((line) => (/^\d+\t/.test(line) ? [line.split('\t')] : []));
      return {
        block,
        position: index + 1,
        name: /^# sent_id = (.*)$/m.exec(block)?.[1] ?? '',
        tags: rows.map((cells) => cells[3]),
        heads: rows.map((cells) => Number(cells[6])),
        labels: rows.map((cells) => cells[7]),
      };
    });
}

export function readTreebank(path: string) {
  return parseTreebank(gunzipSync(readFileSync(path)).toString());
}

/** These sentences as a file to import. */
export function fileOf(sentences: { block: string }[]) {
  return { name: 'treebank.conllu', content: sentences.map(({ block }) => `${block}\n\n`).join('') };
}

/** One sentence from `form/TAG/head/label/misc` items, of which any tail may be left out. */
export function conllu(...items: string[]): string {
  const rows = items.map((item, index) => {
    const [form, tag = '_', head = '_', label = '_', misc = '_'] = item.split(/(?<!<)\//);
    return `${[index + 1, form, '_', tag, '_', '_', head, label, '_', misc].join('\t')}\n`;
  });
  return `${rows.join('')}\n`;
}
