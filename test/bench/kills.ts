import { killRepeatedly } from '../safety/campaign.ts';
import { startTable } from './table.ts';

/** Any loss, or any failed integrity check, ends it with an error in place of the table. */
export async function kills() {
  const tally = await killRepeatedly(200, 0);
  const print = startTable('Kills', ['While', 'Kills', 'Edits acknowledged and found', 'The work under way']);
  for (const { kind, kills, edits, outcomes } of tally) {
    const counts = [...Map.groupBy(outcomes.sort(), String)].map(([outcome, { length }]) => `${outcome}: ${length}`);
    print([kind, String(kills), String(edits), counts.join('; ')]);
  }
}
