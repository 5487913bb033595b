/** Comment lines of the form `# key = value`. */
import { commentKey, commentValue, type Sentence } from './sentence.ts';

const TRANSLATION_KEYS = ['text_en', 'translation'];

/** Its key, or the whole comment if it is a bare word such as `newpar`. */
export function commentName(comment: string): string {
  return commentKey(comment) ?? comment.slice(1).trim();
}

/** The comments with this key set in its place, or at the end; null removes it. */
export function withComment(comments: string[], key: string, value: string | null): string[] {
  const at = comments.findIndex((comment) => commentName(comment) === key);
  const lines = value === null ? [] : [`# ${key} = ${value}`];
  return at < 0 ? [...comments, ...lines] : comments.toSpliced(at, 1, ...lines);
}

/** The comment that holds the sentence's translation, or would. */
export function translationKey(sentence: Sentence): string {
  return TRANSLATION_KEYS.find((key) => commentValue(sentence, key) !== null) ?? TRANSLATION_KEYS[0];
}
