/** What a phrase grammar has learned, for people to look at. */
import { z } from 'zod';

const subcategorySchema = z.object({
  /** `NP`, then `NP·0`, `NP·01` and so on. */
  name: z.string(),
  /** Of its category's occurrences. */
  share: z.number(),
  words: z.array(z.object({ word: z.string(), probability: z.number() })),
  rules: z.array(z.object({ children: z.array(z.string()), probability: z.number() })),
  get children() {
    return z.array(subcategorySchema);
  },
});
export type Subcategory = z.infer<typeof subcategorySchema>;

export const portraitSchema = z.object({
  splits: z.int(),
  /** The weights that are not zero. */
  parameters: z.int(),
  categories: z.array(
    z.object({
      name: z.string(),
      /** A part, such as `@NP`, is made by binarization. */
      kind: z.enum(['phrase', 'tag', 'part']),
      count: z.number(),
      hierarchy: subcategorySchema,
    }),
  ),
  /** `-ing` is a suffix and `un-` a prefix. */
  affixes: z.array(z.object({ tag: z.string(), affix: z.string(), weight: z.number() })),
});
export type Portrait = z.infer<typeof portraitSchema>;
