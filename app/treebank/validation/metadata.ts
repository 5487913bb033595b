import type { Row } from '../rows.ts';
import { attributeValue, commentValue, type Sentence } from '../sentence.ts';
import { findingAt, wordOf, type Finding } from './finding.ts';

const KEYS = [
  {
    key: 'sent_id',
    required: true,
    shape: /^#\s*sent_id\s*=\s*\S+$/,
    expected: '“# sent_id = …”, without spaces in the id',
  },
  { key: 'text', required: true, shape: /^#\s*text\s*=.*\S$/s, expected: '“# text = …”, without a space at the end' },
  {
    key: 'parallel_id',
    required: false,
    shape: /^#\s*parallel_id\s*=\s*[a-z]+\/[-0-9a-z]+(?:\/(?=.)(?:alt[1-9]\d*)?(?:part[1-9]\d*)?)?$/,
    expected: '“# parallel_id = corpus/sentence”',
  },
].map((rule) => ({ ...rule, start: new RegExp(`^#\\s*${rule.key}${rule.key === 'text' ? '\\s*=' : '(?:[\\s=]|$)'}`) }));

export function checkComments({ comments }: Sentence): Finding[] {
  const findings: Finding[] = [];
  const report = (level: 1 | 2, message: string, comment?: number): number =>
    findings.push({ level, word: null, message, comment });
  for (const [index, comment] of comments.entries())
    if (comment !== comment.normalize()) report(1, 'the comment is not in Unicode’s composed form (NFC)', index);
  for (const { key, required, start, shape, expected } of KEYS) {
    const places = comments.flatMap((comment, index) => (start.test(comment) ? index : []));
    if (required && places.length === 0) report(2, `the sentence has no “# ${key} = …”`);
    for (const place of places) {
      if (!shape.test(comments[place])) report(2, `the comment must read ${expected}`, place);
      else if (place !== places[0]) report(2, `the sentence has a second ${key}`, place);
    }
  }
  return findings;
}

/** The tokens, spaced as MISC says, must spell `# text`. */
export function checkText(sentence: Sentence, rows: Row[]): Finding[] {
  const findings: Finding[] = [];
  const ranges = new Map(rows.filter(({ kind }) => kind === 'token').map((row) => [wordOf(row), row]));
  const isCovered = ({ id }: Row): boolean =>
    sentence.multiwordTokens.some(({ first, last }) => first <= Number(id) && Number(id) <= last);
  const tokens: Row[] = [];
  for (const row of rows) {
    const isInner = row.kind === 'node' || (row.kind === 'word' && isCovered(row));
    const space = attributeValue(row.misc, 'SpaceAfter');
    if (space !== null && space !== 'No') findings.push(findingAt(row, 2, 'SpaceAfter can only be No'));
    else if (space && isInner)
      findings.push(findingAt(row, 2, 'SpaceAfter=No belongs on a token of the text, which this is not'));
    if (row.kind === 'word' && (!isInner || ranges.has(wordOf(row)))) tokens.push(ranges.get(wordOf(row)) ?? row);
  }

  let rest = commentValue(sentence, 'text');
  if (!rest) return findings;
  for (const token of tokens) {
    if (!rest.startsWith(token.form))
      return [
        ...findings,
        findingAt(token, 2, `“${token.form}” does not match the text, which goes on ${opening(rest)}`),
      ];
    rest = rest.slice(token.form.length);
    const joined = attributeValue(token.misc, 'SpaceAfter') === 'No';
    if (joined && /^\s/.test(rest))
      findings.push(findingAt(token, 2, 'MISC has SpaceAfter=No, but the text has a space'));
    if (!joined && /^\S/.test(rest))
      findings.push(findingAt(token, 2, 'no space follows in the text, so MISC needs SpaceAfter=No'));
    rest = rest.trimStart();
  }
  return rest
    ? [...findings, { level: 2, word: null, message: `the text goes on after the last word: ${opening(rest)}` }]
    : findings;
}

function opening(text: string): string {
  return `“${text.length > 20 ? `${text.slice(0, 20).toWellFormed()}…` : text}”`;
}
