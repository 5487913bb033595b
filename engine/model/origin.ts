import { z } from 'zod';

/** How a model was made. `holdOut` is as in `TrainRequest`. */
export const originSchema = z.object({
  settings: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  seed: z.number(),
  holdOut: z.int().nullable(),
  objectives: z.array(z.object({ phase: z.string(), objective: z.number() })),
});
