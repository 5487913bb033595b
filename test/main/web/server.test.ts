import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get, request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import type { CoreEvent } from '../../../app/api/contract.ts';
import { LIMITS } from '../../../app/api/limits.ts';
import { connectApi } from '../../../app/api/transport.ts';
import { createCore } from '../../../app/core.ts';
import { forkEngine } from '../../../engine/process/fork.ts';
import { startServer } from '../../../main/web/server.ts';
import { socketTransport } from '../../../main/web/socket.ts';
import { temporaryFolder } from '../../support/temporary.ts';

async function start() {
  const home = temporaryFolder();
  const folder = join(home, 'renderer');
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'assets', 'index-1.js'), 'the script');
  writeFileSync(join(home, 'private.js'), 'private');
  const core = createCore({ launchEngine: forkEngine, settingsFolder: home, projectFolder: home });
  const server = await startServer(core, { folder, port: 0 });
  const close = vi.fn(server.close);
  onTestFinished(async () => {
    if (close.mock.calls.length === 0) await close();
    await core.close();
  });
  const { origin, host, port, search } = new URL(server.url);
  return {
    home,
    origin,
    port,
    search,
    close,
    // Unlike `fetch`, this sends the path and the headers as given.
    async statusOf(path: string, headers = {}) {
      const [response] = await once(get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response');
      return response.resume().statusCode;
    },
    async connect(path = `/api${search}`, headers: Record<string, string> = { origin }) {
      const socket = new WebSocket(`ws://${host}${path}`, { headers });
      await once(socket, 'open');
      return socket;
    },
  };
}

test('the page comes with a policy that allows nothing from elsewhere', async () => {
  const { origin, search } = await start();
  const page = await fetch(`${origin}/${search}`);
  expect(await page.text()).toBe('the page');
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(page.headers.get('referrer-policy')).toBe('no-referrer');
  const script = await fetch(`${origin}/assets/index-1.js`);
  expect([await script.text(), script.headers.get('content-type')]).toEqual([
    'the script',
    'text/javascript; charset=utf-8',
  ]);
});

test('the page, the files and the socket need this server’s token', async () => {
  const [{ statusOf, connect, origin, search }, other] = [await start(), await start()];
  for (const query of ['', '?token=', search.slice(0, -1), other.search]) {
    for (const path of ['/', '/index.html', '/files', '/assets/../index.html'])
      expect(await statusOf(path + query)).toBe(403);
    expect((await fetch(`${origin}/files${query}`, { method: 'POST' })).status).toBe(403);
    await expect(connect(`/api${query}`)).rejects.toThrow('403');
  }
});

test('a foreign Host or Origin is refused, even with the token', async () => {
  const { statusOf, connect, port, search } = await start();
  const foreign = [
    { host: `example.org:${port}` },
    { origin: 'http://example.org' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ];
  for (const headers of foreign) {
    expect(await statusOf(`/${search}`, headers)).toBe(403);
    await expect(connect(undefined, headers)).rejects.toThrow('403');
  }
  expect(await statusOf(`/${search}`, { host: `localhost:${port}` })).toBe(200);
});

test('no path leaves the bundle', async () => {
  const { statusOf, search } = await start();
  for (const path of [
    '/../private.js',
    '/assets/../../private.js',
    '/assets/..%2f..%2fprivate.js',
    '/assets/..\\..\\private.js',
    '/assets/%00.js',
    '/assets/',
  ])
    expect(await statusOf(path + search), path).toBe(404);
});

test('a file goes up, through a project and down again, and is removed at the end', async () => {
  const { origin, search, connect, home, close } = await start();
  const upload = async (body: string) => (await fetch(`${origin}/files${search}`, { method: 'POST', body })).json();
  const events: CoreEvent[] = [];
  const api = connectApi(socketTransport(await connect()), (event) => events.push(event));
  const conllu = '1\tSí\t_\tINTJ\t_\t_\t0\troot\t_\t_\n\n';
  const [source, target] = [await upload(conllu), await upload('')];
  expect(readFileSync(source.path, 'utf8')).toBe(conllu);

  await api.createProject({ path: join(home, 'a.espalier') });
  const files = [{ path: source.path, name: 'a.conllu' }];
  const { corpusId } = await api.importFiles({
    files,
    options: {},
    corpus: 'a',
    language: '',
    trees: 'trusted',
    skipUnreadable: false,
  });
  await api.exportCorpus({ corpusId, path: target.path, format: 'conllu', scope: 'working' });
  const download = await fetch(`${origin}/files${search}&id=${target.id}&name=${encodeURIComponent('í\n"(1)')}`);
  expect(await download.text()).toBe(conllu);
  expect(download.headers.get('content-disposition')).toBe(`attachment; filename*=UTF-8''%C3%AD%0A%22%281%29`);
  expect((await fetch(`${origin}/files${search}&id=${source.path}`)).status).toBe(404);
  expect(events.map((event) => event.kind)).toContain('workspace');

  await close();
  expect([source.path, target.path].filter(existsSync)).toEqual([]);
});

test('a message that is no call leaves the server running', async () => {
  const { connect } = await start();
  for (const message of ['{', 'null', '{"t":"q"}', '{"t":"q","i":"1","m":"toString","a":7}'])
    (await connect()).send(message);
  const api = connectApi(socketTransport(await connect()), () => undefined);
  expect((await api.workspace({})).project).toBeNull();
});

test('an upload must state a length within the limit', async () => {
  const { origin, search } = await start();
  const statusOf = async (headers) => {
    const upload = request(`${origin}/files${search}`, { method: 'POST', headers, agent: false });
    upload.flushHeaders();
    const [{ statusCode }] = await once(upload, 'response');
    upload.destroy();
    return statusCode;
  };
  expect(await statusOf({ 'content-length': LIMITS.fileBytes + 1 })).toBe(413);
  expect(await statusOf({ 'transfer-encoding': 'chunked' })).toBe(411);
});

test('a call past the limit is refused with a message, and the server ends a line that sends one', async () => {
  const { connect, home } = await start();
  const socket = await connect();
  const api = connectApi(socketTransport(socket), () => undefined);
  const base64 = 'a'.repeat(LIMITS.messageBytes);
  await expect(api.saveFile({ path: join(home, 'a'), base64 })).rejects.toThrow('more than the 100 MB');
  expect((await api.workspace({})).project).toBeNull();

  // The length in the first frame's header is enough.
  const header = Buffer.from([0x81, 0xff, ...Array(12).fill(0)]);
  header.writeBigUInt64BE(BigInt(LIMITS.messageBytes + 1), 2);
  socket._socket.write(header);
  await once(socket, 'close');
  expect((await connectApi(socketTransport(await connect()), () => undefined).workspace({})).project).toBeNull();
});
