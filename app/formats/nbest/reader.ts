/** Moses n-best lists: `sentence number ||| hypothesis ||| features ||| total`, and perhaps more fields after those. */
import { excerpt, InputError } from '../problem.ts';
import { limitWords, readLines, wordsBetweenSpaces, type LineSource } from './lines.ts';

export interface Hypothesis {
  words: string[];
  /** A label's first value has its name, and its later ones a number too: `TM0`, `TM0#2`. */
  features: Map<string, number>;
  total: number;
  /** The line's fields, as they came. */
  fields: string[];
}

const SEPARATOR = '|||';
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Far beyond any real score, and far from overflowing a sum. */
const LARGEST = 1e100;
const MOST_SKIPPED = 1000;
/** Of the values that stand before any label. */
const UNLABELLED = 'features';

type Refuse = (cause: string) => never;

/** A list for every sentence number from the first to the last. That of a skipped number is empty. */
export async function readNbestLists(source: LineSource): Promise<Hypothesis[][]> {
  const { file } = source;
  const lists: Hypothesis[][] = [];
  const widths = new Map<string, { width: number; line: number }>();
  let previous: number | undefined;
  for await (const { text, line } of readLines(source)) {
    if (!text.trim()) continue;
    const refuse: Refuse = (cause) => {
      throw new InputError({ file, line, cause });
    };
    const fields = text.split(SEPARATOR).map((field) => field.trim());
    if (fields.length < 4)
      refuse(`the line has ${fields.length} of the 4 fields “sentence number ||| hypothesis ||| features ||| total”`);
    if (!/^\d{1,15}$/.test(fields[0])) refuse(`the sentence number must be a whole number, not ${excerpt(fields[0])}`);
    const number = Number(fields[0]);
    previous ??= number - 1;
    if (number < previous) refuse(`sentence ${number} comes after sentence ${previous}; the numbers must not go down`);
    if (number > previous + MOST_SKIPPED) refuse(`the sentence numbers jump from ${previous} to ${number}`);
    for (; previous < number; previous++) lists.push([]);

    const features = new Map<string, number>();
    for (const [label, values] of readFeatures(fields[2], refuse)) {
      const first = widths.get(label) ?? { width: values.length, line };
      widths.set(label, first);
      if (values.length !== first.width)
        refuse(
          `the number of values of ${excerpt(label)} is ${values.length}, but ${first.width} on line ${first.line}`,
        );
      for (const [index, value] of values.entries()) features.set(index ? `${label}#${index + 1}` : label, value);
    }
    const words = limitWords(wordsBetweenSpaces(fields[1]), file, line);
    lists[lists.length - 1].push({ words, features, total: readNumber(fields[3], 'the total', refuse), fields });
  }
  return lists;
}

/** As in `LM0= -9.1 TM0= -2 -3`, the older `lm: -9.1 tm: -2 -3`, `lm=-9.1`, or bare numbers. */
function readFeatures(field: string, refuse: Refuse): Map<string, number[]> {
  const features = new Map<string, number[]>();
  let label = UNLABELLED;
  for (const item of wordsBetweenSpaces(field)) {
    const mark = Math.max(item.lastIndexOf('='), item.lastIndexOf(':'));
    if (mark > 0) label = item.slice(0, mark);
    const values = features.get(label) ?? [];
    features.set(label, values);
    const value = mark > 0 ? item.slice(mark + 1) : item;
    if (value) values.push(readNumber(value, `a value of ${excerpt(label)}`, refuse));
  }
  for (const [name, values] of features) if (values.length === 0) refuse(`the feature ${excerpt(name)} has no value`);
  return features;
}

function readNumber(text: string, what: string, refuse: Refuse): number {
  if (!NUMBER.test(text)) refuse(`${what} must be a number, not ${excerpt(text)}`);
  return Math.abs(Number(text)) <= LARGEST ? Number(text) : refuse(`${what} is too large: ${excerpt(text)}`);
}

/** Its line, with one more feature and a new total. */
export function formatHypothesis({ fields }: Hypothesis, label: string, value: number, total: number): string {
  const features = `${fields[2]} ${label}= ${value}`.trimStart();
  return [...fields.slice(0, 2), features, total, ...fields.slice(4)].join(` ${SEPARATOR} `);
}
