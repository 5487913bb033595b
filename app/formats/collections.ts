/** Folders and zip archives are read as the files in them, in the order of their names. */
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InputFile, Problem, ReadOptions } from '../api/files.ts';
import { openBytes, type ByteSource } from './decoding/bytes.ts';
import { checkFileCount, listZip } from './decoding/zip.ts';
import { explainFileError, ForeignFile, InputError } from './problem.ts';
import { openTreebank, type Treebank } from './read.ts';

const HIDDEN = /(?:^|[\\/])(?:\.|__MACOSX)/i;
// Also projects: to open and close one that is in use would drop its locks.
const NO_DATA =
  /(?:^|[\\/])(?:readme|licen[cs]e|copying|contributing|changelog)(?:[._-][^\\/]*)?$|\.(?:md|espalier(?:-\w+)?)$/i;
const OFFICE_PARTS = ['[Content_Types].xml', 'mimetype'];
const byName = new Intl.Collator('en', { numeric: true }).compare;

export interface Member {
  name: string;
  open(): Promise<ByteSource>;
}

/** The files that a path stands for. The path `-` is standard input. */
export async function listMembers(input: InputFile): Promise<{ members: Member[]; isCollection: boolean }> {
  const isFolder = input.path !== '-' && (await stat(input.path).catch(() => null))?.isDirectory();
  const source = isFolder ? null : await openBytes(input);
  const members = source ? await listArchive(source, input.name) : await listFolder(input);
  if (!members) return { members: source ? [{ name: input.name, open: async () => source }] : [], isCollection: false };
  return { members: members.sort((one, other) => byName(one.name, other.name)), isCollection: true };
}

/** In a folder or an archive, files of other kinds are passed over, and so is prose that lies beside treebanks. */
export async function* openInput(
  input: InputFile,
  options: ReadOptions,
  passOver: (problem: Problem) => void,
): AsyncGenerator<{ treebank: Treebank; place: number; of: number }> {
  const { members, isCollection } = await listMembers(input);
  const open = async (member: Member): Promise<Treebank> => openTreebank(member.name, await member.open(), options);
  const chosen = isCollection ? await chooseMembers(members, open, passOver) : members;
  if (chosen.length === 0)
    throw new InputError({ file: input.name, line: null, cause: 'there is no file in it that Espalier reads' });
  for (const [place, member] of chosen.entries()) yield { treebank: await open(member), place, of: chosen.length };
}

async function chooseMembers(
  members: Member[],
  open: (member: Member) => Promise<Treebank>,
  passOver: (problem: Problem) => void,
): Promise<Member[]> {
  const found: { member: Member; isLoose: boolean }[] = [];
  for (const member of members) {
    try {
      const { format, columns } = await open(member);
      found.push({ member, isLoose: format === 'text' || (format === 'table' && columns?.mapping.form === '1') });
    } catch (error) {
      if (!(error instanceof ForeignFile)) throw error;
      passOver({ ...error.problem, cause: `${error.problem.cause.split(';')[0]}, and was left out` });
    }
  }
  if (found.every(({ isLoose }) => isLoose)) return found.map(({ member }) => member);
  for (const { member } of found.filter(({ isLoose }) => isLoose))
    passOver({
      file: member.name,
      line: null,
      cause: 'this is no treebank like the files beside it, and was left out; to read it, name it by itself',
    });
  return found.filter(({ isLoose }) => !isLoose).map(({ member }) => member);
}

async function listFolder({ path, name }: InputFile): Promise<Member[]> {
  const members: Member[] = [];
  const folders = [''];
  // A link may lead back to a folder above it.
  const visited = new Set<string>();
  try {
    for (const folder of folders) {
      const real = await realpath(join(path, folder));
      if (visited.has(real)) continue;
      visited.add(real);
      for (const entry of (await readdir(real)).map((child) => join(folder, child))) {
        const file = { path: join(path, entry), name: join(name, entry) };
        const status = HIDDEN.test(entry) ? null : await stat(file.path).catch(() => null);
        if (status?.isDirectory()) folders.push(entry);
        else if (status?.isFile() && holdsData(entry)) members.push({ name: file.name, open: () => openBytes(file) });
        checkFileCount(members.length + folders.length - 1, name);
      }
    }
  } catch (error) {
    throw explainFileError(error, name);
  }
  return members;
}

/** Null if it is no zip archive, or is an office document. */
async function listArchive(source: ByteSource, name: string): Promise<Member[] | null> {
  const entries = await listZip(source, name);
  if (!entries || entries.some(({ path }) => OFFICE_PARTS.includes(path))) return null;
  return entries
    .filter(({ path }) => !path.endsWith('/') && holdsData(path.replace(/^\.\//, '')))
    .map(({ path, open }) => ({ name: `${name}/${path}`, open }));
}

function holdsData(path: string): boolean {
  return !HIDDEN.test(path) && !NO_DATA.test(path);
}
