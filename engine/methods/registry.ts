import { z } from 'zod';
import { SettingError } from '../process/errors.ts';
import { attachNeighbour } from './attach-neighbour.ts';
import { auto } from './auto.ts';
import { contrastive } from './contrastive.ts';
import type { Method } from './definition.ts';
import type { MethodDescription, SettingDescription } from './description.ts';
import { deterministicAnnealing } from './deterministic-annealing.ts';
import { em } from './em.ts';
import { hmmContrastive } from './hmm-contrastive.ts';
import { hmmEm } from './hmm-em.ts';
import { incrementalEm } from './incremental-em.ts';
import { latentDiscriminative } from './latent-discriminative.ts';
import { latentGenerative } from './latent-generative.ts';
import { latentSvm } from './latent-svm.ts';
import { multiscale } from './multiscale.ts';
import type { SettingValue } from './method.ts';
import { ngramSvm } from './ngram-svm.ts';
import { pcfgScore } from './pcfg-score.ts';
import { segmentationAnnealing } from './segmentation-annealing.ts';
import { skewedAnnealing } from './skewed-annealing.ts';
import { structuralAnnealing } from './structural-annealing.ts';
import { supervised } from './supervised.ts';
import { trigram } from './trigram.ts';
import { undirectedContrastive } from './undirected-contrastive.ts';
import { viterbiEm } from './viterbi-em.ts';
import { wordClasses } from './word-classes.ts';

const METHODS: Method[] = [
  auto,
  attachNeighbour('left'),
  attachNeighbour('right'),
  supervised,
  em,
  viterbiEm,
  incrementalEm,
  deterministicAnnealing,
  skewedAnnealing,
  structuralAnnealing,
  segmentationAnnealing,
  contrastive,
  undirectedContrastive,
  hmmEm,
  hmmContrastive,
  wordClasses,
  latentGenerative,
  latentDiscriminative,
  multiscale,
  trigram,
  ngramSvm,
  pcfgScore,
  latentSvm,
];

export function findMethod(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (!method)
    throw new SettingError(
      `There is no method "${id}". The methods are ${METHODS.map((known) => known.id).join(', ')}.`,
    );
  return method;
}

export function describeMethods(): MethodDescription[] {
  return METHODS.map((method) => {
    const { id, title, summary, family, needs } = method;
    return { id, title, summary, family, needs, settings: describeSettings(method) };
  });
}

export function describeSettings(method: Method): SettingDescription[] {
  return Object.entries(z.toJSONSchema(method.settings).properties ?? {}).map(([key, property]) => {
    const schema = property as z.core.JSONSchema.JSONSchema;
    return {
      key,
      title: schema.title ?? key,
      help: schema.description ?? '',
      type: schema.enum ? 'choice' : (schema.type as SettingDescription['type']),
      default: (schema.default as SettingValue | undefined) ?? null,
      ...(schema.enum && { choices: schema.enum.map(String) }),
      ...(schema.minimum !== undefined && { minimum: schema.minimum, maximum: schema.maximum }),
    };
  });
}
