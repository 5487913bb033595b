<script setup lang="ts">
import { Copy, Download } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import type { RunDetail, RunFile } from '../../app/api/views.ts';
import { api, host } from '../host/connection.ts';
import { useNotices } from '../state/notices.ts';
import { text } from '../strings/runs.ts';

const { run } = defineProps<{ run: RunDetail }>();
const clipboard = useClipboard({ legacy: true });
const notices = useNotices();

function save(file: RunFile, name: string): Promise<unknown> {
  return host.saveFile(name, (path) => api.exportRunFile({ runId: run.id, file, path }));
}

async function copy(command: string): Promise<void> {
  await clipboard.copy(command);
  notices.tell(text.copied);
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <h3 v-if="run.reproduction" class="grow">{{ text.reproduce }}</h3>
      <button v-if="run.hasModel" class="link" @click="save('model', text.modelFile(run.id))">
        {{ text.saveModel }}
      </button>
    </div>
    <template v-if="run.reproduction">
      <p class="soft small">{{ text.reproduceHelp }}</p>
      <div class="row wrapping">
        <button v-for="{ file, name } in run.reproduction.files" :key="file" class="button" @click="save(file, name)">
          <Download />{{ name }}
        </button>
      </div>
      <div class="callout row">
        <code class="grow">
          <span v-for="(argument, index) in run.reproduction.command.split(' ')" :key="index">{{
            `${argument} `
          }}</span>
        </code>
        <button class="button" @click="copy(run.reproduction.command)"><Copy />{{ text.copy }}</button>
      </div>
    </template>
  </div>
</template>

<style scoped>
code {
  font-size: 12px;
}

/* A line would otherwise break at a hyphen within an argument. */
code span {
  display: inline-block;
  white-space: pre-wrap;
}
</style>
