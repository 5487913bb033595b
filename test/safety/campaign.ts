/** Kills a real server again and again. Each next one must recover by itself, and find all that was acknowledged. */
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { seededRandom } from '../../engine/optimize/random.ts';
import { editing, importing, migrating, training } from './activities.ts';
import { serve } from './served.ts';

const KINDS = ['editing', 'importing', 'training', 'migrating'] as const;
const EDITING_MS = 200;

/** On a copy, which leaves the recovery to Espalier. Answers the format version. */
function checkIntegrity(path: string, scratch: string): number {
  const copy = join(scratch, 'checked');
  for (const end of ['', '-wal', '-journal']) if (existsSync(path + end)) copyFileSync(path + end, copy + end);
  const database = new Database(copy);
  try {
    assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
    assert.deepEqual(database.pragma('foreign_key_check'), []);
    return database.pragma('user_version', { simple: true }) as number;
  } finally {
    database.close();
  }
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Throws at the first loss. `finished` counts the kills after which the interrupted work proved to be all there. */
export async function killRepeatedly(kills: number, seed: number) {
  const random = seededRandom(seed);
  const home = mkdtempSync(join(tmpdir(), 'espalier-kills-'));
  const path = join(home, 'work.espalier');
  const tally = KINDS.map((kind) => ({ kind, kills: 0, edits: 0, finished: 0 }));
  let server = await serve(home);
  try {
    await server.api.createProject({ path });
    const edits = await editing(server.api, home);
    const background = { importing: importing(home), training: await training(server.api, home) };
    const oldProject = (name: string) => migrating(mkdirSync(join(home, name), { recursive: true }));
    const sample = oldProject('timed');
    await server.api.closeProject({});
    const migrationMs = await timed(() => sample.step(server.api));
    await server.api.openProject({ path });

    for (let round = 0; round < kills; round++) {
      const row = tally[round % KINDS.length];
      const { api } = server;
      const old = row.kind === 'migrating' ? oldProject(`old-${round}`) : null;
      const job = background[row.kind];
      if (old) await api.closeProject({});
      // One whole step first: it starts the engine, and tells how long the next ones will take.
      const windowMs = old ? 1.2 * migrationMs : job ? 2 * (await timed(() => job.step(api))) : EDITING_MS;

      const before = edits.acknowledged();
      const repeat = async ({ step }) => {
        for (;;) await step(api);
      };
      const work = Promise.allSettled(old ? [old.step(api)] : [repeat(edits), job && repeat(job)]);
      await setTimeout(random() * windowMs);
      await server.end('SIGKILL');
      for (const { reason } of await work) if (reason) assert.match(reason.message, /connection .* lost|rpc is closed/);

      const version = checkIntegrity(old?.path ?? path, home);
      server = await serve(home);
      const { folder, backups } = await server.api.listBackups({ path: old?.path ?? path });
      if (backups.length > 0) checkIntegrity(join(folder, backups[0].name), home);
      await old?.check(server.api);
      await server.api.openProject({ path });
      const editKept = await edits.check(server.api);
      row.finished += Number(old ? version > 1 : job ? await job.check(server.api) : editKept);
      row.edits += edits.acknowledged() - before;
      row.kills++;
      if (old) for (const used of [folder, join(home, `old-${round}`)]) rmSync(used, { recursive: true });
    }

    await server.end('SIGTERM');
    assert.deepEqual(
      readdirSync(home).filter((name) => name.startsWith('work')),
      ['work.espalier'],
    );
    return tally;
  } finally {
    await server.end('SIGKILL');
    rmSync(home, { recursive: true, force: true });
  }
}
