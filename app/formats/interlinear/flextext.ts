import { report, type LineReader, type ReadContext } from '../format.ts';
import { makeSentence, sentenceNumbering, toComments, toKey } from '../sentences.ts';
import { childrenOf, textOf, type XmlElement } from '../xml/element.ts';
import { XmlRecords } from '../xml/records.ts';
import { toWord, type GlossedWord } from './glossed.ts';

interface Item {
  type: string;
  lang: string;
  text: string;
}

const UNKNOWN = '***';
const ITEM_KEYS: Record<string, string> = { gls: 'text', lit: 'literal', txt: 'transcription' };

/** Reads interlinear text as FieldWorks exports it: a sentence for each phrase. */
export function flextextReader(context: ReadContext): LineReader {
  const nextId = sentenceNumbering(context.file);
  const seen = new WeakSet<XmlElement>();

  /** What the text and the paragraph have to say, if this is their first sentence. */
  function openings(ancestors: XmlElement[]): string[] {
    const fresh = ancestors.filter((element) => !seen.has(element));
    for (const element of fresh) seen.add(element);
    return fresh.flatMap((element) => {
      if (element.name === 'paragraph') return ['# newpar'];
      if (element.name !== 'interlinear-text') return [];
      return ['# newdoc', ...toComments(itemsOf(element).map(({ type, text }) => [toKey(type), text]))];
    });
  }

  return new XmlRecords(context, {
    // Some versions of FieldWorks call a phrase <word>.
    isRecord: (name, parent) => parent === 'phrases' || name === 'phrase',
    take(phrase, ancestors) {
      const items = itemsOf(phrase);
      const baseline = items.find(({ type }) => type === 'txt');
      const analysed = childrenOf(phrase, 'words').flatMap((list) => childrenOf(list, 'word').map(readWord));
      const words =
        analysed.length > 0
          ? spaceWords(
              analysed.filter(({ form }) => form),
              baseline?.text,
            )
          : (baseline?.text.split(/\s+/).map((form) => ({ form })) ?? []);
      if (words.length === 0) return report(context, 'warning', phrase.line, 'a phrase without words was left out');
      const attributes = Object.entries(phrase.attributes).filter(([key]) => key !== 'guid');
      const sentence = makeSentence(
        nextId(),
        words.map(toWord),
        toComments([...phraseComments(items.filter((item) => item !== baseline)), ...attributes]),
      );
      sentence.comments = [...openings(ancestors), ...sentence.comments];
      context.emit({ kind: 'sentence', sentence, line: phrase.line });
    },
  });
}

function itemsOf(element: XmlElement): Item[] {
  return childrenOf(element, 'item')
    .map((item) => {
      const runs = childrenOf(item, 'run');
      const text = (runs.length > 0 ? runs.map(textOf).join('') : textOf(item)).trim();
      return { type: item.attributes.type ?? 'item', lang: item.attributes.lang ?? '', text };
    })
    .filter(({ text }) => text);
}

/** The editor shows `text_en`, or else `translation`. */
function phraseComments(items: Item[]): [string, string][] {
  const translations = items.filter(({ type }) => type === 'gls');
  const shown = translations.find(({ lang }) => lang === 'en') ?? translations.at(0);
  return items.map((item) => {
    if (item === shown && item.lang !== 'en') return ['translation', item.text];
    return [toKey(Object.hasOwn(ITEM_KEYS, item.type) ? `${ITEM_KEYS[item.type]}_${item.lang}` : item.type), item.text];
  });
}

function readWord(element: XmlElement): GlossedWord {
  const items = itemsOf(element);
  const [form, gloss, tag] = [/^(txt|punct)$/, /^gls$/, /^pos$/].map((type) =>
    items.find((item) => type.test(item.type)),
  );
  const morphs = childrenOf(childrenOf(element, 'morphemes')[0], 'morph');
  const morphItems = morphs.map(itemsOf);
  const tier = (type: string, lang?: string): string[] => {
    const values = morphItems.map(
      (all) => all.find((item) => item.type === type && (lang ?? item.lang) === item.lang)?.text,
    );
    return values.some(Boolean) ? values.map((value) => value ?? UNKNOWN) : [];
  };
  const [glossLanguage, ...otherLanguages] = new Set(
    morphItems.flat().flatMap(({ type, lang }) => (type === 'gls' ? lang : [])),
  );
  const morphemes = tier('txt');
  const isAffix = (morph: XmlElement, index: number): boolean =>
    /fix|clitic/.test(morph.attributes.type ?? '') || /^[-=]|[-=]$/.test(morphemes[index] ?? '');
  const stem = morphItems[morphs.findIndex((morph, index) => !isAffix(morph, index))] ?? [];
  const inStem = (type: string): string | undefined => stem.find((item) => item.type === type)?.text;
  const rest = items.filter((item) => ![form, gloss, tag].includes(item));
  return {
    form: form?.text ?? morphemes.join('').replace(/[-=]/g, ''),
    isPunctuation: form?.type === 'punct' && !/[\p{L}\p{N}]/u.test(form.text),
    lemma: inStem('cf'),
    tag: tag?.text ?? inStem('msa'),
    gloss: gloss?.text,
    morphemes,
    morphemeGlosses: tier('gls', glossLanguage),
    morphemeTags: tier('msa'),
    others: [
      ...rest.map(({ type, lang, text }): [string, string] => [
        `${type === 'gls' ? 'Gloss' : type === 'txt' ? 'Form' : type}[${lang}]`,
        text,
      ]),
      ...otherLanguages.map((lang): [string, string] => [
        `MGloss[${lang}]`,
        tier('gls', lang).join('-').replace(/--+/g, '-'),
      ]),
    ],
  };
}

/** As the baseline has them, or else with punctuation against its word. */
function spaceWords(words: GlossedWord[], baseline = ''): GlossedWord[] {
  if (
    words
      .map(({ form }) => form)
      .join('')
      .replace(/\s/g, '') === baseline.replace(/\s/g, '')
  ) {
    let end = 0;
    return words.map((word) => {
      end = baseline.indexOf(word.form, end) + word.form.length;
      return { ...word, joined: /\S/.test(baseline[end] ?? '') };
    });
  }
  const opens = (word?: GlossedWord): boolean => !!word?.isPunctuation && /^[\p{Ps}\p{Pi}¿¡]+$/u.test(word.form);
  const closes = (word?: GlossedWord): boolean =>
    !!word?.isPunctuation && /^[\p{Pe}\p{Pf}\p{Terminal_Punctuation}…]/u.test(word.form);
  return words.map((word, index) => ({
    ...word,
    joined: index < words.length - 1 && (opens(word) || closes(words[index + 1])),
  }));
}
