import type { Requests } from '../../app/api/requests.ts';
import { exportCorpus, suitedFormat } from '../../app/services/files/export.ts';
import type { Project } from '../../app/services/project/project.ts';
import { corpusIds, findCorpusId, readCorpus } from '../../app/store/corpora.ts';
import { ProjectError } from '../../app/store/errors.ts';
import { deliver, warnOfLosses } from './output.ts';
import { withProject } from './project.ts';
import { UsageError } from './status.ts';
import { Terminal } from './terminal.ts';

interface ExportFlags {
  corpus?: string;
  to?: Requests['exportCorpus']['format'];
  only?: 'accepted' | 'corrections';
  output?: string;
}

const SCOPES = { accepted: 'accepted', corrections: 'edited' } as const;

export function runExport(path: string, { corpus, to, only, output }: ExportFlags): Promise<void> {
  return Terminal.run((terminal) =>
    withProject(path, false, terminal, async (project) => {
      const corpusId = chooseCorpus(project, corpus);
      const request = { corpusId, format: to ?? suitedFormat(project, corpusId) };
      return deliver(output, terminal, async (path) => {
        const { sentences, losses } = await exportCorpus(project, {
          ...request,
          path,
          scope: only ? SCOPES[only] : 'working',
        });
        warnOfLosses(request.format, losses, terminal);
        if (sentences === 0) terminal.say('warning: no sentence has been accepted yet, so the export is empty');
      });
    }),
  );
}

function chooseCorpus({ db, path }: Project, name: string | undefined): number {
  const ids = corpusIds(db);
  if (ids.length === 0) throw new ProjectError(`${path} has no corpus yet.`);
  const id = name === undefined ? (ids.length === 1 ? ids[0] : undefined) : findCorpusId(db, name);
  if (id !== undefined) return id;
  const names = ids.map((known) => `“${readCorpus(db, known).name}”`).join(', ');
  if (name === undefined) throw new UsageError(`Choose a corpus with --corpus: ${names}.`);
  throw new ProjectError(`${path} has no corpus “${name}”. It has ${names}.`);
}
