import { killRepeatedly } from '../safety/campaign.ts';
import { startTable } from './table.ts';

/** Any loss, or any failed integrity check, ends it with an error in place of the table. */
export async function kills() {
  const tally = await killRepeatedly(200, 0);
  const print = startTable('Kills', ['While', 'Kills', 'Edits acknowledged and found', 'Work under way was complete']);
  for (const { kind, kills, edits, finished } of tally) print([kind, ...[kills, edits, finished].map(String)]);
}
