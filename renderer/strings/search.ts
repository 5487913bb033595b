import type { Change, RewritePreview, RewriteReport } from '../../app/api/search.ts';
import { count, number } from './numbers.ts';

const matches = (value: number): string => count(value, 'match', 'matches');

export const text = {
  title: 'Search',
  view: 'View',
  views: { matches: 'Matches', consistency: 'Consistency' },
  mode: 'How to ask',
  modes: { query: 'Query', form: 'Simple form' },
  query: 'Query',
  queryHint: {
    dependencies: 'pattern { V [upos=VERB]; V -[nsubj]-> S }',
    phrases: 'pattern { phrase S [label=NP-SBJ*]; P idoms S }',
  },
  examples: 'Examples',
  countBy: 'Count by',
  countByHint: {
    dependencies: { query: 'V.lemma, e.label, V#S', form: 'W.lemma, H.upos, e.label' },
    phrases: { query: 'P.label, S.words, S#V', form: 'P.label, M.cat, C.text' },
  },
  search: 'Search',
  stop: 'Stop',
  searching: 'Searching…',
  emptyTitle: 'Find a structure',
  emptyHelp: {
    dependencies: 'Write a query in Grew’s language, start from an example, or let the simple form write one.',
    phrases:
      'Relate phrases with CorpusSearch’s words, such as idoms and precedes, start from an example, or let the simple form write a query.',
  },
  noneTitle: 'No match',
  noneHelp: {
    dependencies: 'Values are case-sensitive, and -[nsubj]-> leaves out subtypes: -[1=nsubj]-> takes them in.',
    phrases:
      'X [cat=NP] alone looks at words: write phrase X [cat=NP]. And label=NP leaves out NP-SBJ, which cat=NP and label=NP* take in.',
  },
  found: (all: number, sentences: number) => `${matches(all)} in ${count(sentences, 'sentence')}`,
  matches: 'Matches',
  counts: 'Counts',
  moreGroups: (shown: number, all: number) => `The commonest ${number(shown)} of ${number(all)}. The CSV file has all.`,
  share: (fraction: number) => `${(100 * fraction).toFixed(1)}%`,
  noValue: '(none)',
  allGroups: 'Show all matches',
  export: 'Export',
  tables: { matches: 'Matches as CSV…', counts: 'Counts as CSV…' },
  anchor: '(anchor)',
  sentence: (position: number) => `Sentence ${number(position)}`,
  openInReview: 'Open in Review',

  form: {
    word: 'A word',
    head: 'Its head',
    change: 'Change the word to',
    form: 'Form',
    lemma: 'Lemma',
    upos: 'Tag',
    features: 'Features',
    featuresHint: 'Case=Nom',
    label: 'Relation',
    order: 'The word stands',
    orders: { any: 'anywhere', before: 'before it', after: 'after it' },
    help: 'Separate alternatives with |. A * stands for any letters.',
  },

  phraseForm: {
    phrase: 'A phrase',
    parent: 'Its parent',
    part: 'A phrase, word or empty element',
    change: 'Change the phrase to',
    cat: 'Category',
    function: 'Function',
    form: 'Form',
    holding: 'That is',
    holdings: {
      child: 'its child',
      below: 'anywhere in it',
      first: 'its first child',
      last: 'its last child',
      none: 'not its child',
    },
  },

  rewrite: 'Preview rewrite',
  rewriteHelp: 'Add commands { … } to the query to rewrite its matches.',
  rewriteTitle: 'Rewrite',
  rewriteSubmit: (kept: number) => `Rewrite ${matches(kept)}`,
  previewed: ({ changing, refused, unchanged, outdated }: RewritePreview) =>
    [
      `${matches(changing)} would change. Untick any to leave it out.`,
      refused > 0 && `${number(refused)} cannot be rewritten.`,
      unchanged > 0 && `${number(unchanged)} would stay the same.`,
      outdated > 0 && `${number(outdated)} are left out, because their sentences changed during the search.`,
    ]
      .filter(Boolean)
      .join(' '),
  before: 'Before',
  after: 'After',
  fields: {
    head: 'head',
    deprel: 'relation',
    form: 'form',
    lemma: 'lemma',
    upos: 'tag',
    xpos: 'XPOS',
    feats: 'features',
    misc: 'MISC',
  } satisfies Record<Change['field'], string>,
  labelFields: { label: 'label', edge: 'function' },
  root: 'root',
  rewritten: (report: RewriteReport) =>
    [
      `Rewrote ${matches(report.matches)} in ${count(report.sentences, 'sentence')}.`,
      report.outdated > 0 && `Left out ${count(report.outdated, 'sentence')} that changed after the preview.`,
      report.refused > 0 &&
        `Left out ${count(report.refused, 'sentence')} whose remaining changes would break the tree.`,
    ]
      .filter(Boolean)
      .join(' '),
  undo: 'Undo',

  consistencyHelp: 'The same words, annotated in different ways. Long sequences with a rare variant come first.',
  consistentTitle: 'No inconsistency',
  consistentHelp: 'No sequence of words has two annotations. Only pinned words are compared, never suggestions.',
  again: 'Look again',
  times: (value: number) => (value === 1 ? 'once' : `${number(value)} times`),
  inSentences: 'in sentence',
};

const ARC_EXAMPLES = [
  { title: 'Verbs and their subjects', query: 'pattern {\n  V [upos=VERB];\n  V -[1=nsubj]-> S\n}', by: 'S.upos' },
  { title: 'Order of subject, verb and object', query: 'pattern {\n  V -[nsubj]-> S;\n  V -[obj]-> O\n}', by: 'S#V#O' },
  { title: 'Verbs without a subject', query: 'pattern { V [upos=VERB] }\nwithout { V -[1=nsubj|csubj]-> S }', by: '' },
  { title: 'Words by their ending', query: 'pattern { W [form=/.*ing/i] }', by: 'W.upos' },
  {
    title: 'Disagreement in number',
    query: 'pattern {\n  e: H -[det|amod|nsubj]-> D;\n  H.Number <> D.Number\n}',
    by: 'e.label',
  },
  { title: 'Crossing arcs', query: 'pattern {\n  e: A -> B;\n  f: C$ -> D$;\n  e >< f; B << D$\n}', by: '' },
  {
    title: 'Rewrite: drop a subtype',
    query: 'pattern { e: H -[nsubj:pass]-> D }\ncommands { e.label = nsubj }',
    by: '',
  },
  {
    title: 'Rewrite: move a conjunction',
    query:
      'pattern {\n  e: A -[cc]-> C; A -[conj]-> B;\n  A << C; C << B\n}\ncommands {\n  del_edge e;\n  add_edge B -[cc]-> C\n}',
    by: '',
  },
];

const PHRASE_EXAMPLES = [
  {
    title: 'Subjects and their clauses',
    query: 'pattern {\n  phrase S [function=SBJ];\n  C idoms S\n}',
    by: 'C.label',
  },
  {
    title: 'Order of subject and object',
    query: 'pattern {\n  C idoms S; S [label=NP-SBJ*];\n  C idoms O; O [label=NP-OB*]\n}',
    by: 'S#O',
  },
  {
    title: 'Clauses without a subject',
    query: 'pattern { phrase C [cat=S|IP] }\nwithout {\n  C idoms S; S [function=SBJ]\n}',
    by: 'C.label',
  },
  { title: 'Empty elements', query: 'pattern { empty E; P idoms E }', by: 'E.form, P.cat' },
  {
    title: 'Traces and their antecedents',
    query: 'pattern {\n  empty T; phrase A;\n  A sameindex T\n}',
    by: 'T.form, A.cat',
  },
  { title: 'What opens a noun phrase', query: 'pattern {\n  phrase N [cat=NP];\n  N idomsfirst F\n}', by: 'F.cat' },
  { title: 'Long subjects', query: 'pattern {\n  phrase S [function=SBJ];\n  S.words > 8\n}', by: '' },
  {
    title: 'Rewrite: drop a function tag',
    query: 'pattern { phrase P [function=TMP] }\ncommands { del_function P TMP }',
    by: '',
  },
];

export const EXAMPLES = { dependencies: ARC_EXAMPLES, phrases: PHRASE_EXAMPLES };
