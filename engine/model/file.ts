/** A model file is gzipped JSON: `{ format, version, model }`. */
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { ModelError } from '../process/errors.ts';
import { anyModelSchema, type AnyModel, type Model } from './model.ts';

const FORMAT = 'espalier-model';
const VERSION = 1;
const MOST_BYTES = 500 * 2 ** 20;

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int(), model: z.unknown() });

export function encodeModel(model: AnyModel): Uint8Array {
  return gzipSync(JSON.stringify({ format: FORMAT, version: VERSION, model: z.encode(anyModelSchema, model) }), {
    level: 1,
    // A dependency model is mostly hashed weights, in which only runs of zeros repeat.
    strategy: model.kind ? constants.Z_DEFAULT_STRATEGY : constants.Z_RLE,
  });
}

/** For a use that only a dependency model has. */
export function decodeModel(bytes: Uint8Array): Model {
  const model = decodeAnyModel(bytes);
  if (model.kind) throw notForDependencies(model.method);
  return model;
}

export function notForDependencies(method: string): ModelError {
  return new ModelError(`this model, made by ${method}, does not find dependencies`);
}

export function decodeAnyModel(bytes: Uint8Array): AnyModel {
  const { version, model } = openEnvelope(bytes);
  if (version > VERSION)
    throw new ModelError(`this model is in format ${version}, from a newer Espalier; this one reads ${VERSION}`);
  const parsed = anyModelSchema.safeParse(model);
  if (!parsed.success) throw new ModelError(`this model is damaged at "${parsed.error.issues[0].path.join('.')}"`);
  return parsed.data;
}

function openEnvelope(bytes: Uint8Array): z.infer<typeof envelopeSchema> {
  try {
    return envelopeSchema.parse(JSON.parse(gunzipSync(bytes, { maxOutputLength: MOST_BYTES }).toString()));
  } catch {
    throw new ModelError('not an Espalier model, or a damaged one');
  }
}
