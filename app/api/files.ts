/** The calls that read and write files. */
import { z } from 'zod';
import { TREE_USES } from '../treebank/analysis.ts';
import type { Direction, Sentence } from '../treebank/sentence.ts';
import {
  COLUMN_FIELDS,
  READ_FORMATS,
  WRITE_FORMATS,
  type ColumnField,
  type ReadFormat,
  type WriteFormat,
} from './choices.ts';
import { name, ofCorpus, path } from './fields.ts';

/** How to read a file. What is left out is detected. */
const readOptionsSchema = z.object({
  format: z.enum(READ_FORMATS).optional(),
  encoding: z.string().optional(),
  /** Plain text: split sentences at punctuation, or take one a line. */
  sentences: z.enum(['punctuation', 'lines']).optional(),
  /** Plain text: split words by Unicode's rules, or only at spaces. */
  words: z.enum(['unicode', 'spaces']).optional(),
  /** Plain text: a BCP 47 code that tailors the splitting. */
  language: z.string().optional(),
  /** Tables and Toolbox: the heading, number or marker that holds each field. Empty for none. */
  columns: z.partialRecord(z.enum(COLUMN_FIELDS), z.string()).optional(),
  /** Phrase trees: the text of the rules that find each phrase's head. */
  headRules: z.string().optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** `name` is what messages call the file: an upload lies under a temporary path. */
const inputFile = z.object({ path, name });
export type InputFile = z.infer<typeof inputFile>;

const exportChoice = ofCorpus.extend({
  format: z.enum(WRITE_FORMATS),
  /** `working`: all as the editor shows it. `edited`: unedited sentences as imported. `accepted`: only those. */
  scope: z.enum(['working', 'edited', 'accepted']),
});

export const fileRequests = {
  previewImport: z.object({ files: z.array(inputFile).min(1), options: readOptionsSchema }),
  importFiles: z.object({
    files: z.array(inputFile).min(1),
    options: readOptionsSchema,
    /** A corpus of this name is added to, or created. */
    corpus: name,
    language: z.string(),
    trees: z.enum(TREE_USES),
    /** Leave out sentences that cannot be read, in place of refusing the whole import. */
    skipUnreadable: z.boolean(),
  }),
  previewExport: exportChoice.partial({ format: true }),
  exportCorpus: exportChoice.extend({ path }),
  /** Writes what the interface has made, such as a figure. */
  saveFile: z.object({ path, base64: z.string() }),
};

export interface FileResults {
  previewImport: ImportPreview;
  importFiles: ImportReport & { corpusId: number };
  /** Writes nothing. Without a format, it is for the one that suits the corpus. */
  /** `extension` is given where the trees need another than the format's usual one. */
  previewExport: { format: WriteFormat; losses: Loss[]; extension?: string };
  exportCorpus: ExportReport;
  saveFile: null;
}

/** Something that a format cannot hold, and how many sentences have it. */
export interface Loss {
  what: string;
  sentences: number;
}

export interface ExportReport {
  sentences: number;
  losses: Loss[];
}

/** A table's columns or Toolbox's markers, and which of them holds each field. */
export interface ColumnChoice {
  names: string[];
  fields: ColumnField[];
  mapping: Partial<Record<ColumnField, string>>;
}

export interface Problem {
  file: string;
  line: number | null;
  cause: string;
}

export interface ImportReport {
  sentences: number;
  words: number;
  /** Broken trees, guessed encodings, lines passed over. At most 100 of `warningCount`. */
  warnings: Problem[];
  warningCount: number;
  /** Sentences that cannot be read. At most 100 of `errorCount`. */
  errors: Problem[];
  errorCount: number;
}

export interface ImportPreview extends ImportReport {
  files: { name: string; format: ReadFormat; encoding: string }[];
  /** Of the first file that has any to choose. */
  columns: ColumnChoice | null;
  taggedWords: number;
  tagCount: number;
  tags: string[];
  /** Sentences with at least one head or a phrase tree, and those with the latter. */
  trees: number;
  phraseTrees: number;
  direction: Direction;
  /** The first few sentences. */
  sample: Sentence[];
}
