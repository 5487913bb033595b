import type { GrammarCell } from '../../app/api/views.ts';
import { count } from './numbers.ts';

function cell(one: GrammarCell): string {
  if (one.kind === 'root') return `${one.tag} as the root`;
  if (one.kind === 'class') return `Words of ${one.tag}`;
  if (one.kind === 'child') return `${one.tag} → ${one.dependent} on its ${one.direction}`;
  return `${one.tag} with ${one.atLeast} or more on its ${one.direction}`;
}

export const text = {
  model: 'Model',
  noRun: 'Once a run has learned a model, this screen shows what it has learned.',
  reading: 'Reading the model…',
  learned: {
    upos: 'The model’s probabilities, in percent, over UPOS tags.',
    xpos: 'The model’s probabilities, in percent, over XPOS tags.',
    induced: 'The model’s probabilities, in percent, over the tags that it induced.',
  },
  counted: (sentences: number) =>
    `This model has no grammar of its own. These are shares, in percent, in its trees for ${count(sentences, 'sentence')}.`,
  commonest: (shown: number, tags: number) => `The maps show ${shown} of ${tags} tags; the CSV files have all.`,
  children: {
    left: 'Dependents on the left: a row for each head',
    right: 'Dependents on the right: a row for each head',
  },
  valences: 'Valence: how often a head has dependents',
  valence: (direction: string, atLeast: number) => `${direction} ${atLeast}+`,
  roots: 'Root tags',
  root: 'root',
  classes: 'Classes',
  classColumns: ['Class', 'Commonest words', 'Suffixes'],
  cell,
  chanceOf: (one: GrammarCell, chance: number) => `${cell(one)}: ${(100 * chance).toFixed(1)}%`,
  pickTitle: 'Click a cell or a class',
  pickHelp: (sentences: number) =>
    `Its examples appear here, from this model’s analysis of ${count(sentences, 'sentence')}, with your pins.`,
};

export const phrases = {
  size: (splits: number, parameters: number) =>
    `${splits ? `The numbers count subcategories, after ${count(splits, 'round')} of splitting` : 'No category was split'}. The grammar has ${count(parameters, 'parameter')} other than zero.`,
  notation: 'NP·01 is subcategory 01 of NP, and @NP stands for several children of an NP.',
  examples: 'Find in Search',
  fromArcs:
    'This model has learned from no phrase tree. Its brackets come from the dependencies that it induced, which are shown here.',
  categories: 'Categories',
  kinds: { phrase: 'Phrases', tag: 'Tags', part: 'Parts of phrases' },
  partHelp: 'A part stands for several children of its phrase at once, so that no rule has more than two.',
  uses: (uses: number) => `${count(Math.round(uses), 'use')} in the training trees`,
  leaves: (subcategories: number) => count(subcategories, 'subcategory', 'subcategories'),
  hierarchy: (category: string) => `Subcategories of ${category}`,
  columns: { name: 'Subcategory', share: 'Share', words: 'Top words', rules: 'Top rules' },
  chance: (probability: number) => (probability < 0.005 ? '<1%' : `${Math.round(100 * probability)}%`),
  affixes: 'Affixes',
  affixHelp: 'What tells the tag of an unknown word, the strongest first.',
  affixColumns: ['Tag', 'Affixes'],
  weight: (weight: number) => `Weight ${weight.toFixed(2)}`,
  files: { hierarchy: 'subcategories', affixes: 'affixes' },
};
