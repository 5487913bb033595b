import { z } from 'zod';

/** What a model writes into a column of a file: a tag or a label. */
export const cellSchema = z.string().regex(/^[^\t\r\n]+$/);

/** A bracket may have no label. */
export const bracketLabelSchema = cellSchema.or(z.literal(''));
