/** `npm run bench [-- SECTION…]` prints the figures of the docs. */
import { hasData } from '../support/data.ts';
import { accuracy } from './accuracy.ts';
import { cachedPruning } from './cached-pruning.ts';
import { editing } from './editing.ts';
import { effort } from './effort.ts';
import { emIteration } from './em-iteration.ts';
import { files } from './files.ts';
import { fuzz, refusals } from './fuzz.ts';
import { headRules } from './head-rules.ts';
import { interfaceTimes } from './interface.ts';
import { judging, judgingDefaults, oddness } from './judging.ts';
import { kills } from './kills.ts';
import { engine } from './learner.ts';
import { methodTimes } from './method-times.ts';
import { methods, taggers } from './methods.ts';
import { phraseEditing } from './phrase-editing.ts';
import { phraseCommand, phraseCurve, phraseLanguage, phraseMethod } from './phrases.ts';
import { queue } from './queue.ts';
import { rawText } from './raw-text.ts';
import { runs } from './runs.ts';
import { scale } from './scale.ts';
import { allTrees, schemes } from './schemes.ts';
import { search } from './search.ts';
import { commands, runningEngine, startUp } from './speed.ts';

const WITHOUT_DATA = { kills, refusals, fuzz };
const SECTIONS = {
  accuracy,
  effort,
  schemes,
  'all-trees': allTrees,
  'raw-text': rawText,
  'em-iteration': emIteration,
  commands,
  'running-engine': runningEngine,
  'start-up': startUp,
  scale,
  interface: interfaceTimes,
  queue,
  'head-rules': headRules,
  methods,
  taggers,
  'method-times': methodTimes,
  'latent-generative': phraseMethod('latent-generative'),
  'latent-discriminative': phraseMethod('latent-discriminative'),
  'latent-discriminative-l1': phraseMethod('latent-discriminative', { penalty: 'l1' }),
  multiscale: phraseMethod('multiscale'),
  'phrases-icelandic': phraseLanguage('is'),
  'phrases-japanese': phraseLanguage('ja'),
  'phrase-command': phraseCommand,
  'phrase-curve': phraseCurve,
  'cached-pruning': cachedPruning,
  judging,
  'judging-defaults': judgingDefaults,
  oddness,
  files,
  search,
  editing,
  'phrase-editing': phraseEditing,
  runs,
  ...WITHOUT_DATA,
};

const named = process.argv.slice(2);
const chosen = named.length ? named : Object.keys(SECTIONS);
const unknown = named.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". They are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exitCode = 2;
} else
  for (const name of chosen) {
    if (hasData || Object.hasOwn(WITHOUT_DATA, name)) await SECTIONS[name]();
    else console.log(`Skipped ${name}: the treebanks are not there. Set ESPALIER_DATA to their folder.`);
  }
await engine.close();
