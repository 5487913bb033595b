import type { ColumnField } from '../../api/choices.ts';
import type { ColumnChoice, ReadOptions } from '../../api/files.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, TitleLines, type LineReader, type ReadContext } from '../format.ts';
import { makeSentence, sentenceNumbering, toComments, toKey } from '../sentences.ts';
import { alignTier, groupByHyphens, splitTier } from './alignment.ts';
import { joinMorphemes, peelPunctuation, toWord, type GlossedWord } from './glossed.ts';

export const MARKED_LINE = /^\\(\S+)(?:[ \t](.*))?$/s;

const USUAL_MARKERS = {
  sentence: ['ref', 'rf', 'utterance_id'],
  form: ['tx', 't', 'txt', 'text', 'wd', 'w', 'utterance'],
  morphemes: ['mb', 'm', 'mr', 'mo', 'morph'],
  gloss: ['ge', 'g', 'gl', 'gls', 'gloss', 'gn'],
  upos: ['ps', 'p', 'pos'],
  translation: ['ft', 'f', 'fte', 'tr', 'l', 'fn'],
} satisfies Partial<Record<ColumnField, string[]>>;
const TIERS = ['form', 'morphemes', 'gloss', 'upos'] as const;

interface Field {
  marker: string;
  value: string;
  line: number;
}
type Bundle = Partial<Record<(typeof TIERS)[number], Field>>;

/** The markers in use, and what each is taken for. */
export function chooseMarkers(opening: string[], { columns }: ReadOptions): ColumnChoice {
  const names = [...new Set(opening.flatMap((text) => MARKED_LINE.exec(text.trim())?.[1] ?? []))].filter(
    (name) => !name.startsWith('_'),
  );
  const fields = Object.keys(USUAL_MARKERS) as (keyof typeof USUAL_MARKERS)[];
  const chosen = fields.map((field) => [
    field,
    columns?.[field]?.replace(/^\\/, '') ?? USUAL_MARKERS[field].find((name) => names.includes(name)) ?? '',
  ]);
  return { names, fields, mapping: Object.fromEntries(chosen) };
}

/** Reads interlinear text in the standard format of Toolbox and Shoebox: a sentence for each record. */
export class ToolboxReader implements LineReader {
  readonly #context: ReadContext;
  readonly #titles: TitleLines;
  readonly #markers: ColumnChoice['mapping'];
  readonly #nextId: () => string;
  #fields: Field[] = [];
  #hasTier = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#titles = new TitleLines(context);
    this.#markers = chooseMarkers(context.opening, context.options).mapping;
    this.#nextId = sentenceNumbering(context.file);
  }

  read(text: string, line: number): void {
    const [, marker, value = ''] = MARKED_LINE.exec(text.trimStart()) ?? [];
    const last = this.#fields.at(-1);
    if (!marker) {
      if (text.trim() && !this.#titles.takes(text, line) && last) last.value += ` ${text.trim()}`;
      return;
    }
    this.#titles.end();
    const { sentence, form, morphemes } = this.#markers;
    this.#hasTier ||= last !== undefined && this.#tierOf(last) !== undefined;
    const starts = marker === 'id' || marker === (sentence || form || morphemes);
    if (starts && this.#hasTier) this.#closeRecord();
    if (!marker.startsWith('_')) this.#fields.push({ marker, value, line });
  }

  end(): void {
    const { form, morphemes } = this.#markers;
    const cause = 'no marker is known to hold the text; name it (--columns form=MARKER)';
    if (!form && !morphemes && this.#fields.length > 0)
      report(this.#context, 'error', this.#fields[0]?.line ?? 1, cause);
    else this.#closeRecord();
  }

  #tierOf({ marker, value }: Field): keyof Bundle | undefined {
    return value.trim() ? TIERS.find((tier) => this.#markers[tier] === marker) : undefined;
  }

  #closeRecord(): void {
    const fields = this.#fields.splice(0);
    this.#hasTier = false;
    const damaged = fields.find(({ marker, value }) => isDamaged(marker + value));
    if (damaged) return report(this.#context, 'error', damaged.line, this.#context.damage);
    // A long sentence is wrapped into several bundles of tiers.
    const bundles: Bundle[] = [{}];
    for (const field of fields) {
      const tier = this.#tierOf(field);
      if (tier && bundles[bundles.length - 1][tier]) bundles.push({});
      if (tier) bundles[bundles.length - 1][tier] = field;
    }
    const others = fields.filter((field) => !this.#tierOf(field));
    const words = bundles.flatMap((bundle) => this.#readBundle(bundle, others)).flatMap(peelPunctuation);
    const reference = others.findLast(({ marker }) => marker === this.#markers.sentence);
    const line = (reference ?? fields.at(0))?.line ?? 1;
    if (words.length === 0)
      return fields.length > 0
        ? report(this.#context, 'warning', line, 'a record without text was left out')
        : undefined;

    const keyOf = ({ marker }: Field): string =>
      marker === this.#markers.translation ? 'translation' : marker === 'id' ? 'newdoc id' : toKey(marker);
    const groups = Map.groupBy(
      others.filter((field) => field !== reference),
      keyOf,
    );
    const comments = toComments([...groups].map(([key, group]) => [key, group.map(({ value }) => value).join(' ')]));
    const numbered = this.#nextId();
    this.#context.emit({
      kind: 'sentence',
      sentence: makeSentence(reference?.value.trim() || numbered, words.map(toWord), comments),
      line,
    });
  }

  /** A tier that does not line up joins `others`, to be kept as a comment. */
  #readBundle(bundle: Bundle, others: Field[]): GlossedWord[] {
    const text =
      bundle.form?.value ??
      groupByHyphens(splitTier(bundle.morphemes?.value ?? ''))
        .map(joinMorphemes)
        .join(' ');
    const align = (field: Field | undefined, guide?: { line: string; groups: string[][] }): string[][] | null => {
      const groups = field ? alignTier(text, field.value, guide) : null;
      if (field && !groups) {
        report(
          this.#context,
          'warning',
          field.line,
          `\\${field.marker} does not line up with the words, and was kept as a comment`,
        );
        others.push(field);
      }
      return groups;
    };
    const morphemes = align(bundle.morphemes);
    const guide = morphemes && bundle.morphemes ? { line: bundle.morphemes.value, groups: morphemes } : undefined;
    const [glosses, tags] = [align(bundle.gloss, guide), align(bundle.upos, guide)];
    return splitTier(text).map((form, index) => {
      const stem = Math.max(0, (morphemes ?? tags)?.[index].findIndex((part) => !/^[-=~]|[-=~]$/.test(part)) ?? 0);
      return {
        form,
        tag: tags?.[index][stem],
        morphemes: morphemes?.[index],
        morphemeGlosses: glosses?.[index],
        morphemeTags: tags?.[index],
      };
    });
  }
}
