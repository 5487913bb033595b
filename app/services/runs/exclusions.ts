import type { Requests } from '../../api/requests.ts';
import { writeExclusion } from '../../store/judging.ts';
import { mapInSlices } from '../../store/slices.ts';
import type { Project } from '../project/project.ts';

/** The sentences stay in the corpus as they are. Only runs pass over them. */
export async function excludeSentences(
  project: Project,
  { corpusId, sentenceIds, excluded }: Requests['excludeSentences'],
): Promise<{ sentences: number }> {
  const { db } = project;
  const changed = await db.write(() => mapInSlices(sentenceIds, (id) => writeExclusion(db, corpusId, id, excluded)));
  project.emit({ kind: 'corpus', corpusId });
  return { sentences: changed.filter(Boolean).length };
}
