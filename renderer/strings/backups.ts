import type { BackupReason } from '../../app/api/project.ts';

const dateAndTime = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
const megabytes = new Intl.NumberFormat('en', { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });

export const text = {
  title: (project: string) => `Backups of ${project}`,
  list: 'Go back to',
  none: 'There is no backup yet. One is made every 15 minutes while you work, and when you close the project.',
  when: (time: number) => dateAndTime.format(time),
  size: (bytes: number) => megabytes.format(Math.max(0.1, bytes / 1e6)),
  reasons: {
    automatic: 'Automatic',
    manual: 'Made by you',
    'before-migrating': 'Before a change of format',
    'before-restoring': 'The file that a restore replaced',
    rescue: 'Rescued when the file disappeared',
  } satisfies Record<BackupReason, string>,
  reassurance: 'Restoring loses nothing: the file that it replaces is kept as another backup.',
  folder: (folder: string) => `Kept in ${folder}`,
  backUp: 'Back up now',
  restore: 'Restore',
  restored: (when: string) => `Restored the backup of ${when}.`,
  remedies: { restore: 'Restore a backup…', reopen: 'Open it again' },
};
