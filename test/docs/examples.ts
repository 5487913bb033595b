/** The files that the manual's commands name. Their trees are model-labelled. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SAMPLE_CORPORA } from '../../resources/sample/index.ts';
import { PENN, PSD } from '../app/formats/samples.ts';
import { emptyFolder, type Shell } from '../packages/shell.ts';

const lines = (texts: string[]) => `${texts.join('\n')}\n`;
const reversed = (text: string) => text.split(' ').reverse().join(' ');

export function makeExamples(shell: Shell): Record<string, string> {
  const folder = emptyFolder();
  writeFiles(folder, { tagged: SAMPLE_CORPORA[0].conllu });
  shell.script(
    folder,
    `espalier train --text tagged -o model
     espalier parse model tagged -o parsed
     espalier convert parsed --to brackets -o brackets`,
  );
  const [blocks, trees] = ['parsed', 'brackets'].map((name) =>
    readFileSync(join(folder, name), 'utf8').split(name === 'parsed' ? /(?<=\n\n)/ : /(?<=\n)(?=\()/),
  );
  const texts = blocks.map((block) => /# text = (.*)/.exec(block)[1]);
  const held = texts.slice(0, 10);
  const nbest = lines(
    held.flatMap((text, index) => [
      `${index} ||| ${reversed(text)} ||| TM0= -1 ||| -1`,
      `${index} ||| ${text} ||| TM0= -2 ||| -2`,
    ]),
  );
  return {
    'test.conllu': blocks.slice(0, 10).join(''),
    'corrected.conllu': blocks.slice(10, 20).join(''),
    'corpus.conllu': blocks.slice(20).join(''),
    'test.mrg': trees.slice(0, 10).join(''),
    'trees.mrg': trees.slice(10).join(''),
    'wsj.mrg': PENN,
    'saga.psd': PSD,
    'text.txt': lines(texts.slice(10)),
    'texts/one.txt': lines(texts),
    'good.txt': lines(held),
    'bad.txt': lines(held.map(reversed)),
    'dev.nbest': nbest,
    'test.nbest': nbest,
    'dev.ref': lines(held),
    'words.csv': 'Kelime,POS,Anlam\nBaykuşlar,n,owls\nuçar,v,fly\n',
  };
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
