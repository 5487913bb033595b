import type { Backup } from '../../api/project.ts';

const HOUR_MS = 3_600_000;
/** One that is not automatic may hold work that no other does. */
const LEAST_LIFE_MS = 30 * 24 * HOUR_MS;
const KEPT_OF_EACH_REASON = 3;
/** Also the last automatic backup of each of this many days, and months, on which any was made. */
const PERIODS = [
  { kept: 5, of: (date: Date) => date.toDateString() },
  { kept: 3, of: (date: Date) => `${date.getFullYear()} ${date.getMonth()}` },
];

/** Those to delete, of backups listed newest first. Any that a wrong clock has dated after `now` stay, uncounted. */
export function expiredBackups(backups: Backup[], now: number): Backup[] {
  const past = backups.filter(({ time }) => time <= now);
  // She may be trying one backup after another.
  if (past.some(({ reason, time }) => reason === 'before-restoring' && now - time < HOUR_MS)) return [];
  const byReason = Map.groupBy(past, ({ reason }) => reason);
  const kept = new Set([...byReason.values()].flatMap((group) => group.slice(0, KEPT_OF_EACH_REASON)));
  for (const period of PERIODS) {
    const groups = Map.groupBy(byReason.get('automatic') ?? [], ({ time }) => period.of(new Date(time)));
    for (const [last] of [...groups.values()].slice(0, period.kept)) kept.add(last);
  }
  return past.filter(
    (backup) => !kept.has(backup) && (backup.reason === 'automatic' || now - backup.time > LEAST_LIFE_MS),
  );
}
