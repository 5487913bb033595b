import type { Change } from '../../api/search.ts';
import { EditError } from '../../treebank/edits.ts';
import type { Word } from '../../treebank/sentence.ts';
import { isPlainColumn, locateFeature } from '../features.ts';
import { spotName, valueAt, withChanges, type Spot } from './changes.ts';
import { LabelDraft, type RewrittenTree } from './labels.ts';

/** Features that are common in Universal Dependencies. When they are new to a word they go to FEATS, others to MISC. */
const MORPHOLOGY =
  `Abbr AdjType AdpType AdvType Animacy Aspect Case Clitic Clusivity ConjType Connegative Definite Degree
  Deixis DeixisRef Derivation Echo Evident ExtPos Foreign Gender Hyph InfForm InflClass Mood NameType NounClass NounType
  NumForm NumType NumValue Number PartForm PartType Person Polarity Polite Poss PrepCase PronType PunctSide PunctType
  Reflex Shared Style Subcat Tense Typo Variant VerbClass VerbForm VerbType Voice`.split(/\s+/);

/** A sentence's words while the commands of one match work on them. It need not be a tree meanwhile. */
export class Draft {
  readonly #original: Word[];
  readonly #touched = new Map<string, Spot>();
  readonly labels: LabelDraft;
  words: Word[];

  constructor(words: Word[], tree: RewrittenTree | null) {
    this.labels = new LabelDraft(this, tree);
    this.#original = this.words = words;
  }

  /** Where a feature of this word stands, or else where it belongs. */
  feature(word: number, name: string): Spot {
    this.#requireWord(word);
    if (isPlainColumn(name)) return { word, field: name, key: null };
    const { key, columns } = locateFeature(name);
    const spots = columns.map((field) => ({ word, field, key }));
    const usual = spots[MORPHOLOGY.includes(key.split('[')[0]) ? 0 : spots.length - 1];
    return spots.find((spot) => valueAt(this.words, spot) !== null) ?? usual;
  }

  set(spot: Spot, value: string | null): void {
    this.#requireWord(spot.word);
    const spaced = /\s/u.test(value ?? '') && !['form', 'lemma', 'misc'].includes(spot.field);
    if (spaced || value === '' || /\p{Cc}/u.test(value ?? '') || (spot.key !== null && value?.includes('|')))
      throw new EditError(`“${value}” cannot be a value of ${spot.key ?? spot.field}.`);
    this.#touched.set(spotName(spot), spot);
    this.words = withChanges(this.words, [{ ...spot, after: value }]);
  }

  setHead(word: number, head: number | null): void {
    if (head) this.#requireWord(head);
    this.set({ word, field: 'head', key: null }, head === null ? null : String(head));
  }

  setLabel(word: number, label: string): void {
    this.set({ word, field: 'deprel', key: null }, label);
  }

  changes(): Change[] {
    return [...this.#touched.values()]
      .map((spot) => ({ ...spot, before: valueAt(this.#original, spot), after: valueAt(this.words, spot) }))
      .filter(({ before, after }) => before !== after);
  }

  #requireWord(id: number): void {
    if (id === 0) throw new EditError('A command uses the anchor node as a word.');
    if (id > this.words.length) throw new EditError('A command uses a phrase or an empty element as a word.');
  }
}
