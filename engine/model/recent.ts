import { isMainThread } from 'node:worker_threads';
import type { Bracketer } from '../constituency/bracketer.ts';
import { PhraseParser } from '../constituency/parser.ts';
import { projectingBracketer } from '../constituency/projection.ts';
import { Judge } from '../language/judge.ts';
import { ModelError } from '../process/errors.ts';
import { decodeAnyModel, notForDependencies } from './file.ts';
import { Parser } from './parser.ts';

/** For single sentences: the model in use, the one under the cursor, and one to spare. A job needs only its own. */
const MODELS_KEPT = isMainThread ? 3 : 1;

export interface ModelFile {
  key: string;
  bytes: Uint8Array;
}

/** Holds something for each of the few models used last. */
export class RecentModels<Value> {
  readonly #values = new Map<string, Value>();

  get(key: string): Value | undefined {
    const value = this.#values.get(key);
    return value && this.set(key, value);
  }

  set(key: string, value: Value): Value {
    this.#values.delete(key);
    this.#values.set(key, value);
    const [oldest] = this.#values.keys();
    if (this.#values.size > MODELS_KEPT) this.#values.delete(oldest);
    return value;
  }
}

type Applied = Parser | PhraseParser | Judge;

const parsers = new RecentModels<{ method: string; parser: Applied }>();

/** Each thread decodes a model once. */
function load({ key, bytes }: ModelFile): { method: string; parser: Applied } {
  const known = parsers.get(key);
  if (known) return known;
  const model = decodeAnyModel(bytes);
  const parser = model.kind === 'judge' ? new Judge(model) : model.kind ? new PhraseParser(model) : new Parser(model);
  return parsers.set(key, { method: model.method, parser });
}

export function parserFor(file: ModelFile): Parser {
  const { method, parser } = load(file);
  if (parser instanceof Parser) return parser;
  throw notForDependencies(method);
}

export function judgeFor(file: ModelFile): Judge {
  const { method, parser } = load(file);
  if (parser instanceof Judge) return parser;
  throw new ModelError(`this model, made by ${method}, does not judge sentences`);
}

export function bracketerFor(file: ModelFile): Bracketer {
  const { parser } = load(file);
  return parser instanceof Parser ? projectingBracketer(parser) : parser;
}
