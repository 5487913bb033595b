<script setup lang="ts">
import { FolderOpen, Plus, Sprout } from '@lucide/vue';
import type { RecentProject } from '../../app/api/project.ts';
import { useBackups } from '../backups/backups.ts';
import mark from '../mark.svg';
import { useCommands } from '../shell/commands.ts';
import { useAttempt } from '../state/attempt.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text as shell } from '../strings/shell.ts';
import { text } from '../strings/welcome.ts';

defineProps<{ recent: RecentProject[] }>();
const attempt = useAttempt();
const backups = useBackups();
const commands = useCommands();
const workspace = useWorkspace();

const starts = [
  { icon: Sprout, title: text.sample, help: text.sampleHelp, run: () => attempt.run(workspace.openSample) },
  { icon: Plus, title: text.create, help: text.createHelp, run: () => commands.run('new-project') },
  { icon: FolderOpen, title: text.open, help: text.openHelp, run: () => commands.run('open-project') },
];
</script>

<template>
  <main>
    <div class="page stack">
      <div class="brand row">
        <img :src="mark" alt="" width="52" height="52" />
        <div>
          <h1>{{ shell.product }}</h1>
          <p class="soft">{{ text.tagline }}</p>
        </div>
      </div>
      <div class="starts">
        <button v-for="{ icon, title, help, run } in starts" :key="title" :disabled="attempt.busy" @click="run">
          <component :is="icon" />
          <strong>{{ title }}</strong>
          <span class="soft">{{ help }}</span>
        </button>
        <button class="drop soft" @click="commands.run('import')">{{ text.drop }}</button>
      </div>
      <p v-if="attempt.error" class="callout error" role="alert">{{ attempt.error }}</p>
      <section v-if="recent.length" class="stack">
        <h2 class="soft">{{ text.recent }}</h2>
        <ul>
          <li v-for="{ name, path, missing } in recent" :key="path">
            <button
              class="list-button"
              :title="path"
              @click="missing ? backups.show(path) : attempt.run(() => workspace.open(path))"
            >
              <strong>{{ name }}</strong>
              <span v-if="missing" class="chip warning">{{ text.missing }}</span>
              <span class="soft small clipped">{{ path }}</span>
            </button>
          </li>
        </ul>
      </section>
      <p class="row small">
        <span class="grow soft">{{ text.offline }}</span>
        <button class="link" @click="commands.run('help')">{{ shell.commands.help }}</button>
      </p>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
  overflow: auto;
  background: var(--panel);
}

.page {
  gap: 28px;
  width: 720px;
  margin: auto;
  padding: var(--gutter) var(--gutter) 10vh;
}

.brand {
  gap: 16px;
  font-size: var(--text-large);
}

h1 {
  font: 32px / 1.15 var(--font-language);
}

h2 {
  font-size: 12px;
}

strong {
  font-weight: 600;
  white-space: nowrap;
}

.starts {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
}

.starts button {
  display: grid;
  align-content: start;
  gap: 2px;
  padding: 16px;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--raised);
}

.starts .lucide {
  width: 20px;
  height: 20px;
  margin-bottom: 14px;
  color: var(--accent);
}

.starts .drop {
  grid-column: 1 / -1;
  padding: 24px;
  border: 1px dashed var(--line-strong);
  background: none;
  text-align: center;
}

.starts button:hover {
  border-color: var(--accent);
}

ul {
  margin-inline: -8px;
}

.list-button {
  height: 30px;
}
</style>
