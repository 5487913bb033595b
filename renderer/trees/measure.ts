import { shallowRef } from 'vue';

const tokens = getComputedStyle(document.documentElement);
const chrome = tokens.getPropertyValue('--font-chrome');
const language = tokens.getPropertyValue('--font-language');

/** Text is drawn and measured in these, at the boldest weight that it may take. */
export const FONTS = {
  form: `20px ${language}`,
  gloss: `italic 14px ${language}`,
  tag: `600 11px ${chrome}`,
  label: `600 12px ${chrome}`,
};

const context = document.createElement('canvas').getContext('2d');
const widths = shallowRef(new Map<string, number>());

// A font arrives only once its first word is drawn, and whatever was measured before is then redone.
document.fonts.addEventListener('loadingdone', () => (widths.value = new Map()));

export function textWidth(value: string, font: keyof typeof FONTS): number {
  const key = `${font} ${value}`;
  let width = widths.value.get(key);
  if (width === undefined && context) {
    context.font = FONTS[font];
    width = Math.ceil(context.measureText(value).width);
    widths.value.set(key, width);
  }
  return width ?? 0;
}
