import { MODEL_TARGETS } from './models.ts';
import { queryTarget } from './queries.ts';
import { READER_TARGETS } from './readers.ts';
import { SMALL_READER_TARGETS } from './small-readers.ts';

export const TARGETS = { ...READER_TARGETS, ...SMALL_READER_TARGETS, queries: queryTarget, ...MODEL_TARGETS };
