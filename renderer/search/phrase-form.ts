// The simple form of a corpus of phrases, and the query that it writes.
import { alternatives, block, quote } from './form.ts';

export const HOLDINGS = ['child', 'below', 'first', 'last', 'none'] as const;

type Label = Record<'cat' | 'function', string>;

export interface PhraseForm {
  phrase: Label;
  parent: Label;
  part: Label & { form: string };
  /** Where the part stands in the phrase. */
  holding: (typeof HOLDINGS)[number];
  change: Label;
}

const RELATIONS = { child: 'idoms', below: 'doms', first: 'idomsfirst', last: 'idomslast', none: 'idoms' };

export function blankPhraseForm(): PhraseForm {
  const blank = { cat: '', function: '' };
  return { phrase: { ...blank }, parent: { ...blank }, part: { ...blank, form: '' }, holding: 'child', change: blank };
}

export function writePhraseQuery({ phrase, parent, part, holding, change }: PhraseForm): string {
  const [own, above, within] = [phrase, parent, part].map((fields) =>
    filled(fields)
      .map(([name, value]) => `${name}=${alternatives(value)}`)
      .join(', '),
  );
  const held = within ? [`P ${RELATIONS[holding]} C`, `C [${within}]`] : [];
  const pattern = [
    own ? `phrase P [${own}]` : 'phrase P',
    ...(above ? ['M idoms P', `M [${above}]`] : []),
    ...(holding === 'none' ? [] : held),
  ];
  const commands = filled(change).map(([name, value]) => `P.${name} = ${quote(value)}`);
  return Object.entries({ pattern, without: holding === 'none' ? held : [], commands })
    .flatMap(([keyword, clauses]) => (clauses.length > 0 ? block(keyword, clauses) : []))
    .join('\n');
}

function filled(fields: Record<string, string>): [name: string, value: string][] {
  return Object.entries(fields).flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
}
