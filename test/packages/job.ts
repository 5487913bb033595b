/** The main job, which reaches every process, thread and native part. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import type { CoreApi } from '../../app/api/contract.ts';
import { connectApi } from '../../app/api/transport.ts';
import { parseConllu } from '../../app/formats/conllu/block.ts';
import { isCompleteTree } from '../../app/treebank/tree.ts';
import { socketTransport } from '../../main/web/socket.ts';
import { SAMPLE_CORPORA } from '../../resources/sample/index.ts';
import { PENN } from '../app/formats/samples.ts';
import { trainBriefly } from '../support/sample-run.ts';
import { emptyFolder, type Shell } from './shell.ts';

export async function workInProject(api: CoreApi) {
  await api.openSample({});
  const corpusId = await trainBriefly(api);
  await api.backUp({});
  const { count } = await api.search({
    corpusId,
    query: 'pattern { X -> Y }',
    by: '',
    group: null,
    offset: 0,
    limit: 1,
  });
  assert.ok(count > 0);
}

/** The page, each of the files that it names, and the core behind it. */
export async function visit(url: URL) {
  const page = await (await fetch(url)).text();
  const assets = page.match(/assets\/[^"]+/g);
  assert.ok(assets.some((path) => path.endsWith('.js')));
  for (const path of assets) assert.equal((await fetch(new URL(path, url))).status, 200);
  const socket = new WebSocket(`ws://${url.host}/api${url.search}`);
  await once(socket, 'open');
  await workInProject(connectApi(socketTransport(socket), () => undefined));
  socket.close();
}

export async function trainParseAndServe(shell: Shell, program: string) {
  const folder = emptyFolder();
  const espalier = (line: string) => shell.run(folder, program, ...line.split(' '));
  const { conllu } = SAMPLE_CORPORA[0];
  writeFileSync(join(folder, 'text.conllu'), conllu);
  espalier('train --text text.conllu --threads 2 -o model');
  const trees = espalier('parse model text.conllu').trim().split('\n\n').map(parseConllu);
  assert.equal(trees.length, conllu.trim().split('\n\n').length);
  assert.ok(trees.every(({ words }) => isCompleteTree(words.map(({ head }) => head))));
  writeFileSync(join(folder, 'trees.mrg'), PENN.repeat(5));
  espalier('train --method latent-generative --trees trees.mrg --set splits=1 -o grammar');
  assert.match(espalier('parse grammar trees.mrg'), /\(NP\S*\s+\(DT The\)\s+\(NN owl\)\)/);
  await shell.serve(folder, [program, 'serve'], visit);
}
