import { AttachmentScorer, mainRelation } from '../../../engine/evaluation/attachment.ts';
import { BracketScorer, type TaggedTree } from '../../../engine/evaluation/evalb.ts';
import type { Agreement, Measure, PhraseAgreement } from '../../api/compare.ts';
import { toTokens } from '../../services/tokens.ts';
import { pinnedWords, type Analysis } from '../../treebank/analysis.ts';
import { bracketingOf } from '../../treebank/phrases/bracketing.ts';
import { partOfSpeech } from '../../treebank/phrases/layer.ts';
import { BLANK, type Sentence, type Word } from '../../treebank/sentence.ts';

/** Cohen's kappa: (observed − chance) / (1 − chance), where chance follows from each annotator's own habits. */
class Kappa {
  readonly #uses = new Map<string | number, [mine: number, theirs: number]>();
  #words = 0;
  #agreed = 0;

  add(mine: string | number, theirs: string | number): void {
    if (mine === BLANK || theirs === BLANK) return;
    this.#words++;
    if (mine === theirs) this.#agreed++;
    for (const [side, category] of [mine, theirs].entries()) {
      const uses = this.#uses.get(category) ?? [0, 0];
      uses[side]++;
      this.#uses.set(category, uses);
    }
  }

  measure(): Measure {
    const words = this.#words;
    const chance = [...this.#uses.values()].reduce((sum, [mine, theirs]) => sum + mine * theirs, 0) / words ** 2;
    return { words, value: chance < 1 ? (this.#agreed / words - chance) / (1 - chance) : null };
  }
}

/** A partial tree cannot say which brackets there are not, so only whole ones are scored. */
class BracketTally {
  readonly #labelled = new BracketScorer();
  readonly #unlabelled = new BracketScorer({ labelled: false });
  readonly #functions = new BracketScorer();
  readonly #tags = new Kappa();

  add(analysis: Analysis, theirs: Sentence): void {
    const tags = pinnedWords(analysis).map(partOfSpeech);
    for (const [index, tag] of tags.entries()) this.#tags.add(tag, partOfSpeech(theirs.words[index]));
    // My tags say for both what is punctuation, or a sentence on which we differ in that could not be scored.
    const [mine, other] = [analysis.sentence, theirs].map((one) => ({
      tags,
      brackets: bracketingOf(one)?.brackets ?? [],
    }));
    if (!analysis.phrases?.whole || other.brackets.length === 0) return;
    this.#labelled.add(mine, other);
    this.#unlabelled.add(mine, other);
    this.#functions.add(keepingFunctions(mine), keepingFunctions(other));
  }

  agreement(): PhraseAgreement {
    const { f1, exact, sentences: all, skipped } = this.#labelled.scores();
    const sentences = all - skipped;
    const ifAny = (score: number): number | null => (sentences > 0 ? score : null);
    return {
      sentences,
      labelled: ifAny(f1),
      unlabelled: ifAny(this.#unlabelled.scores().f1),
      functions: ifAny(this.#functions.scores().f1),
      exact: ifAny(exact),
      tags: this.#tags.measure(),
    };
  }
}

/** EVALB cuts a label at its first hyphen. */
function keepingFunctions({ tags, brackets }: TaggedTree): TaggedTree {
  return { tags, brackets: brackets.map((bracket) => ({ ...bracket, label: bracket.label.replaceAll('-', ' ') })) };
}

/** Each measure counts only the words for which both have given the value. */
export class AgreementTally {
  readonly #arcs = new AttachmentScorer();
  readonly #labelledArcs = new AttachmentScorer();
  readonly #kappas = { heads: new Kappa(), labels: new Kappa(), tags: new Kappa() };
  #brackets: BracketTally | undefined;

  add(analysis: Analysis, sentence: Sentence): void {
    if (analysis.structure === 'phrases') (this.#brackets ??= new BracketTally()).add(analysis, sentence);
    const [mine, theirs] = [pinnedWords(analysis), sentence.words];
    const onlyWhere = (given: (word: Word) => boolean): Word[] =>
      mine.map((word, index) => (given(word) && given(theirs[index]) ? word : { ...word, head: null }));
    const tokens = toTokens(theirs);
    this.#arcs.add(toTokens(onlyWhere(({ head }) => head !== null)), tokens);
    this.#labelledArcs.add(toTokens(onlyWhere(({ head, deprel }) => head !== null && deprel !== BLANK)), tokens);
    for (const [index, word] of mine.entries()) {
      const other = theirs[index];
      this.#kappas.heads.add(distanceToHead(word, index), distanceToHead(other, index));
      this.#kappas.labels.add(mainRelation(word.deprel), mainRelation(other.deprel));
      this.#kappas.tags.add(word.upos, other.upos);
    }
  }

  agreement(): Agreement {
    const [arcs, labelled] = [this.#arcs.scores(), this.#labelledArcs.scores()];
    return {
      sentences: arcs.sentences,
      uas: { words: arcs.words, value: arcs.words > 0 ? arcs.uas : null },
      las: { words: labelled.words, value: labelled.words > 0 ? labelled.las : null },
      heads: this.#kappas.heads.measure(),
      labels: this.#kappas.labels.measure(),
      tags: this.#kappas.tags.measure(),
      ...(this.#brackets && { phrases: this.#brackets.agreement() }),
    };
  }
}

/** Word numbers are no categories that sentences share, but distances are. The root has the distance 0. */
function distanceToHead({ head }: Word, index: number): string | number {
  return head === null ? BLANK : head && head - index - 1;
}
