/** From this format on, `position` also has the gaps that `numbering.ts` describes. */
export const NAME_INDEX = `
  -- A split looks for names that are free.
  CREATE INDEX texts_by_name ON texts (name) WHERE name IS NOT NULL;
`;
