// The simple form, and the query that it writes.

export const WORD_FIELDS = ['form', 'lemma', 'upos', 'features'] as const;
export const ORDERS = ['any', 'before', 'after'] as const;

type WordFields = Record<(typeof WORD_FIELDS)[number], string>;

export interface QueryForm {
  word: WordFields;
  head: WordFields;
  label: string;
  order: (typeof ORDERS)[number];
  change: Omit<WordFields, 'form'> & { label: string };
}

export function blankForm(): QueryForm {
  const blank = { form: '', lemma: '', upos: '', features: '' };
  return {
    word: { ...blank },
    head: { ...blank },
    label: '',
    order: 'any',
    change: { lemma: '', upos: '', features: '', label: '' },
  };
}

export function writeQuery({ word, head, label, order, change }: QueryForm): string {
  const [wordTests, headTests] = [word, head].map((fields) =>
    pairsOf(fields)
      .map(([name, value]) => (value ? `${name}=${alternatives(value)}` : name))
      .join(', '),
  );
  const clauses = [`W [${wordTests || 'form<>"__0__"'}]`];
  if (headTests) clauses.push(`H [${headTests}]`);
  if (label.trim()) clauses.push(`e: H -[${alternatives(label)}]-> W`);
  else if (headTests || order !== 'any' || change.label.trim()) clauses.push('e: H -> W');
  if (order !== 'any') clauses.push(order === 'before' ? 'W << H' : 'H << W');
  const commands = pairsOf({ ...change, form: '' }).flatMap(([name, value]) =>
    value ? `W.${name} = ${quote(value)}` : [],
  );
  if (change.label.trim()) commands.push(`e.label = ${quote(change.label.trim())}`);
  return block('pattern', clauses) + (commands.length > 0 ? `\n${block('commands', commands)}` : '');
}

export function block(keyword: string, items: string[]): string {
  return `${keyword} {\n  ${items.join(';\n  ')}\n}`;
}

/** Features may be typed as in CoNLL-U, or with spaces or semicolons between them. One without a value has ''. */
function pairsOf({ features, ...columns }: WordFields): [name: string, value: string][] {
  const items = features
    .split(/[;,|\s]+(?=[^\s;,|=]+\s*=)|;/)
    .map((item) => /^([^=]*)=?(.*)$/s.exec(item)?.slice(1) ?? []);
  const filled = Object.entries(columns).filter(([, value]) => value.trim());
  return [...filled, ...items].flatMap(([name, value]) => (name.trim() ? [[name.trim(), value.trim()]] : []));
}

/** A lone `*` or `|` is that character, since it may be a word. */
export function alternatives(typed: string): string {
  const values = typed
    .split('|')
    .map((value) => value.trim())
    .filter(Boolean);
  if (values.length === 0 || typed.trim() === '*') return quote(typed.trim());
  if (!typed.includes('*')) return values.map(quote).join('|');
  return `/${values.map((value) => value.replace(/[\\^$.+?()[\]{}/]/g, '\\$&').replaceAll('*', '.*')).join('|')}/`;
}

export function quote(value: string): string {
  return /^[A-Za-z]\w*(?::\w+)?$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`;
}
