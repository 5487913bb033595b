import { modelTarget } from './models.ts';
import { queryTarget } from './queries.ts';
import { READER_TARGETS } from './readers.ts';

export const TARGETS = { ...READER_TARGETS, queries: queryTarget, models: await modelTarget() };
