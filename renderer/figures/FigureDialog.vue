<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed, reactive, ref, watch } from 'vue';
import type { Structure } from '../../app/treebank/analysis.ts';
import { formatLatex, latexDocument } from '../../app/treebank/figures/latex.ts';
import { estimateWidth } from '../../app/treebank/figures/picture.ts';
import { phrasesToDraw, subjectOf, WHOLE_FIGURE } from '../../app/treebank/figures/subject.ts';
import { drawPicture, formatSvg } from '../../app/treebank/figures/svg.ts';
import { commentValue, sentenceText, type Sentence } from '../../app/treebank/sentence.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import { safeFileName } from '../host/paths.ts';
import { saveFile } from '../host/save.ts';
import { messageOf } from '../state/notices.ts';
import { text } from '../strings/figures.ts';
import { loadMeasure, paintPng } from './canvas.ts';
import FigurePreview from './FigurePreview.vue';

const { sentence, structure } = defineProps<{ sentence: Sentence; structure: Structure }>();
const emit = defineEmits<{ close: [] }>();

const EXTENSIONS = { svg: 'svg', png: 'png', latex: 'tex' };

const format = ref<keyof typeof EXTENSIONS>('svg');
const options = reactive({ ...WHOLE_FIGURE, tree: structure });
const wholeDocument = ref(false);
const copyOutcome = ref('');
watch([format, options, wholeDocument], () => (copyOutcome.value = ''));

const measure = computedAsync(loadMeasure, estimateWidth);
const hasPhrases = computed(() => phrasesToDraw(sentence) !== null);
const hasGlosses = computed(() => subjectOf(sentence, WHOLE_FIGURE).words.some(({ gloss }) => gloss));
const subject = computed(() => subjectOf(sentence, options));
const picture = computed(() => drawPicture(subject.value, measure.value));
const code = computed(() => {
  if (format.value !== 'latex') return formatSvg([picture.value]);
  return wholeDocument.value ? latexDocument([formatLatex(subject.value)]) : formatLatex(subject.value);
});

async function save(): Promise<void> {
  const name = `${safeFileName(commentValue(sentence, 'sent_id') || 'tree')}.${EXTENSIONS[format.value]}`;
  const png = format.value === 'png' && new Uint8Array(await (await paintPng(picture.value)).arrayBuffer());
  await saveFile(name, png || code.value);
  emit('close');
}

async function copy(): Promise<void> {
  try {
    if (format.value !== 'png') await navigator.clipboard.writeText(code.value);
    else await navigator.clipboard.write([new ClipboardItem({ 'image/png': paintPng(picture.value) })]);
    copyOutcome.value = text.copied;
  } catch (error) {
    copyOutcome.value = messageOf(error);
  }
}
</script>

<template>
  <ModalDialog :title="text.title" :width="960" :submit="text.save" :action="save" @close="emit('close')">
    <div class="choices row wrapping">
      <label class="row">
        {{ text.format }}
        <select v-model="format" class="input">
          <option v-for="(caption, value) in text.formats" :key="value" :value="value">{{ caption }}</option>
        </select>
      </label>
      <label v-if="hasPhrases" class="row">
        {{ text.tree }}
        <select v-model="options.tree" class="input">
          <option v-for="(caption, value) in text.trees" :key="value" :value="value">{{ caption }}</option>
        </select>
      </label>
      <label class="row"><input v-model="options.tags" type="checkbox" />{{ text.tags }}</label>
      <label v-if="hasGlosses" class="row"><input v-model="options.glosses" type="checkbox" />{{ text.glosses }}</label>
      <label v-if="format === 'latex'" class="row">
        <input v-model="wholeDocument" type="checkbox" />{{ text.wholeDocument }}
      </label>
    </div>
    <div class="paper" role="group" tabindex="0" :aria-label="text.preview" :dir="subject.mirrored ? 'rtl' : 'ltr'">
      <FigurePreview :picture="picture" :label="text.picture(sentenceText(sentence))" />
    </div>
    <template v-if="format === 'latex'">
      <textarea class="code input" readonly wrap="off" rows="7" :aria-label="text.code" :value="code" />
      <p v-if="!wholeDocument" class="soft small">{{ text.needs(subject.phrases !== null) }}</p>
    </template>
    <template #aside>
      <div class="row">
        <button type="button" class="button" @click="copy">{{ text.copy }}</button>
        <span class="soft" role="status">{{ copyOutcome }}</span>
      </div>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  gap: 8px 20px;
}

/* White in the dark theme too: it shows the page of the paper. */
.paper {
  display: flex;
  min-height: 180px;
  padding: 12px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: #fff;
}

.code {
  flex: none;
  height: auto;
  padding-block: 6px;
  font-family: ui-monospace, monospace;
  font-size: 12px;
  text-overflow: clip;
  resize: none;
}
</style>
