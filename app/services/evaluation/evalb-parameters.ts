import type { BracketParameters } from '../../../engine/evaluation/evalb.ts';
import { excerpt, InputError } from '../../formats/problem.ts';

/** These only steer what EVALB prints, and when it gives up. */
const WITHOUT_EFFECT = ['DEBUG', 'MAX_ERROR', 'CUTOFF_LEN'];
const VALUES: Record<string, number | undefined> = {
  LABELED: 1,
  DELETE_LABEL: 1,
  DELETE_LABEL_FOR_LENGTH: 1,
  EQ_LABEL: 2,
  EQ_WORD: 2,
};

/** Reads a `.prm` file. */
export function parseEvalbParameters(text: string, file: string): BracketParameters {
  const parameters: BracketParameters = {
    labelled: true,
    deleted: [],
    deletedForLength: [],
    equalLabels: [],
    equalWords: [],
  };
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [key, ...values] = line.trim().split(/\s+/);
    if (key === '' || key.startsWith('#') || WITHOUT_EFFECT.includes(key)) continue;
    const refuse = (cause: string): InputError => new InputError({ file, line: index + 1, cause });
    if (!Object.hasOwn(VALUES, key))
      throw refuse(
        `${excerpt(key)} is not a parameter that Espalier follows; those are ${Object.keys(VALUES).join(', ')}`,
      );
    if (values.length !== VALUES[key]) throw refuse(`${key} takes ${VALUES[key] === 1 ? 'one value' : 'two values'}`);
    const [value, other] = values;
    if (key === 'LABELED' && value !== '0' && value !== '1') throw refuse('LABELED is 0 or 1');
    if (key === 'LABELED') parameters.labelled = value === '1';
    else if (key === 'DELETE_LABEL') parameters.deleted.push(value);
    else if (key === 'DELETE_LABEL_FOR_LENGTH') parameters.deletedForLength.push(value);
    else parameters[key === 'EQ_LABEL' ? 'equalLabels' : 'equalWords'].push([value, other]);
  }
  return parameters;
}
