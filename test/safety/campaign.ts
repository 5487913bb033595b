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
/** A step that was held up by something else must not make a round last for minutes. */
const LONGEST_STEP_MS = 5000;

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
  return Math.min(performance.now() - started, LONGEST_STEP_MS);
}

/** Throws at the first loss. `outcomes` tells where the kills fell. */
export async function killRepeatedly(kills: number, seed: number) {
  const random = seededRandom(seed);
  const home = mkdtempSync(join(tmpdir(), 'espalier-kills-'));
  const path = join(home, 'work.espalier');
  const tally = KINDS.map((kind) => ({ kind, kills: 0, edits: 0, outcomes: [] as string[] }));
  let server = await serve(home);
  try {
    await server.api.createProject({ path });
    const edits = await editing(server.api, home);
    const background = { importing: importing(home), training: await training(server.api, home) };
    const oldProject = (name: string) =>
      migrating(mkdirSync(join(home, name), { recursive: true }), join(home, 'projects'));
    const sample = oldProject('timed');
    await server.api.closeProject({});
    const migrated = timed(() => sample.step(server.api));
    const backupMs = await timed(() => sample.backedUp());
    const migrationMs = (await migrated) - backupMs;
    await server.api.openProject({ path });

    for (let round = 0; round < kills; round++) {
      const row = tally[round % KINDS.length];
      const { api } = server;
      const old = row.kind === 'migrating' ? oldProject(`old-${round}`) : null;
      const job = background[row.kind];
      if (old) await api.closeProject({});
      // One whole step first: it starts the engine, and tells how long the next ones will take.
      const windowMs = job ? 2 * (await timed(() => job.step(api))) : old ? 1.5 * migrationMs : EDITING_MS;

      const before = edits.acknowledged();
      const repeat = async ({ step }) => {
        for (;;) await step(api);
      };
      const work = Promise.allSettled(old ? [old.step(api)] : [repeat(edits), job && repeat(job)]);
      // The backup takes longer than the migration, and would get nearly all the kills. It gets one in four.
      const inBackup = old && row.kills % 4 === 3;
      if (old && !inBackup) await old.backedUp();
      await setTimeout(random() * (inBackup ? backupMs : windowMs));
      await server.end('SIGKILL');
      for (const { reason } of await work) if (reason) assert.match(reason.message, /connection .* lost|rpc is closed/);

      const version = checkIntegrity(old?.path ?? path, home);
      server = await serve(home);
      const { folder, backups } = await server.api.listBackups({ path: old?.path ?? path });
      if (backups.length > 0) checkIntegrity(join(folder, backups[0].name), home);
      await old?.check(server.api);
      await server.api.openProject({ path });
      const edited = await edits.check(server.api);
      const migration = version > 1 ? 'migrated' : backups.length > 0 ? 'backed up, not migrated' : 'not backed up';
      row.outcomes.push(old ? migration : ((await job?.check(server.api)) ?? edited));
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
