<script setup lang="ts">
import { h, type VNode } from 'vue';
import type { HelpNode } from './markdown.ts';
import { imageUrl, linkTarget, type Page, type Target } from './pages.ts';

const { page } = defineProps<{ page: Page }>();
const emit = defineEmits<{ follow: [target: Target] }>();

function draw(node: HelpNode): VNode | string {
  if (typeof node === 'string') return node;
  const { tag, attributes } = node;
  const children = node.children.map(draw);
  if (tag === 'a') return drawLink(attributes.href, children);
  if (tag === 'img') {
    const src = imageUrl(attributes.src);
    return src ? h('img', { src, alt: attributes.alt }) : attributes.alt;
  }
  // What may scroll sideways must be reachable by keyboard.
  if (tag === 'pre') return h('pre', { tabindex: 0 }, children);
  if (tag === 'table') return h('div', { class: 'wide', tabindex: 0 }, h('table', { class: 'table' }, children));
  const { id, ...others } = attributes;
  return h(tag, { ...others, 'data-section': id }, children);
}

/** No link has an address, so none can take the window anywhere. One to the web is spelled out, to be copied. */
function drawLink(href: string, children: (VNode | string)[]): VNode {
  const target = linkTarget(href, page);
  if (!target) {
    const spelled = /^https?:/.test(href) && children[0] !== href;
    return h('span', [...children, spelled ? h('span', { class: 'soft' }, ` (${href})`) : null]);
  }
  const onClick = (): void => emit('follow', target);
  const onKeydown = ({ key }: KeyboardEvent): unknown => key === 'Enter' && onClick();
  return h('a', { class: 'link', role: 'link', tabindex: 0, onClick, onKeydown }, children);
}

const PageBlocks = (): (VNode | string)[] => page.blocks.map(draw);
</script>

<template>
  <article><PageBlocks /></article>
</template>

<style scoped>
article {
  font-size: 14px;
  line-height: 1.55;
}

article :deep(:is(p, ul, ol, pre, .wide)) {
  margin-block: 10px;
}

article :deep(h1) {
  font: 26px / 1.3 var(--font-language);
}

article :deep(:is(h2, h3, h4)) {
  margin-top: 26px;
  font-size: 14px;
  scroll-margin-top: 8px;
}

article :deep(h2) {
  font-size: 17px;
}

article :deep(:is(ul, ol)) {
  padding-inline-start: 22px;
  list-style: revert;
}

article :deep(li) {
  margin-block: 4px;
}

article :deep(a) {
  text-decoration: underline;
  cursor: pointer;
}

article :deep(:is(code, pre)) {
  padding: 1px 4px;
  border-radius: 4px;
  background: var(--hover);
  font:
    12px / 1.55 ui-monospace,
    monospace;
}

article :deep(pre) {
  padding: 10px 12px;
}

article :deep(:is(pre, .wide)) {
  overflow-x: auto;
}

article :deep(:is(th, td)) {
  padding-block: 5px;
  font-size: var(--text);
  vertical-align: top;
}

article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
