import type { Problem } from '../api/views.ts';

export function describeProblem({ file, line, cause }: Problem): string {
  return line === null ? `${file}: ${cause}` : `${file}:${line}: ${cause}`;
}

/** A file that cannot be read or written. Its message is for the linguist. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}

/** A file of some other kind. In a folder or an archive it is passed over. */
export class ForeignFile extends InputError {
  constructor(file: string, line: number | null, kind: string, advice: string) {
    super({ file, line, cause: `this is ${kind}, not a format that Espalier reads; ${advice}` });
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is used up',
  EFBIG: 'the file would be larger than this disk allows',
  ENAMETOOLONG: 'the name is too long',
  Z_BUF_ERROR: 'the gzip file is cut short',
  Z_DATA_ERROR: 'the gzip file is damaged',
};

/** Puts an error of the file system or of zlib in plain words. Any other error is returned as it is. */
export function explainFileError(error: unknown, file: string): unknown {
  if (!(error instanceof Error && 'errno' in error && 'code' in error)) return error;
  return new InputError({ file, line: null, cause: SYSTEM_CAUSES[String(error.code)] ?? error.message });
}

/** A piece of a file, short enough for a message. */
export function excerpt(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40).toWellFormed()}…` : text}”`;
}
