<script setup lang="ts">
import {
  Activity,
  ChevronsUpDown,
  Command,
  Gavel,
  Grid3x3,
  Keyboard,
  List,
  Scale,
  Search,
  Spline,
  SunMoon,
  Users,
} from '@lucide/vue';
import { computed } from 'vue';
import ActionMenu from '../controls/ActionMenu.vue';
import { useCorpora } from '../state/corpora.ts';
import { SCREENS, usePlace } from '../state/place.ts';
import { useWorkspace } from '../state/workspace.ts';
import { text } from '../strings/shell.ts';
import { useCommands } from './commands.ts';

const SCREEN_ICONS = {
  corpus: List,
  review: Spline,
  runs: Activity,
  grammar: Grid3x3,
  evaluate: Scale,
  judge: Gavel,
  search: Search,
  compare: Users,
};
const TOOLS = [
  ['palette', Command],
  ['keys', Keyboard],
  ['theme', SunMoon],
] as const;

const commands = useCommands();
const corpora = useCorpora();
const place = usePlace();
const workspace = useWorkspace();

const menu = computed(() => [
  corpora.all.map(({ id, name }) => ({
    title: name,
    current: id === corpora.current?.id,
    run: () => place.go({ corpusId: id }),
  })),
  ...([['import'], ['new-project', 'open-project', 'close-project', 'backups']] as const).map((group) =>
    group.map((command) => ({ title: text.commands[command], run: () => commands.run(command) })),
  ),
]);
</script>

<template>
  <nav class="stack" :aria-label="text.navigation">
    <ActionMenu :groups="menu" align="start">
      <button class="switcher list-button" :title="text.switchCorpus">
        <span class="caption grow">
          <span class="clipped soft small">{{ workspace.project?.name }}</span>
          <strong class="clipped">{{ corpora.current?.name ?? text.noCorpus }}</strong>
        </span>
        <ChevronsUpDown class="soft" />
      </button>
    </ActionMenu>
    <button
      v-for="screen in SCREENS"
      :key="screen"
      class="screen-link list-button"
      :aria-current="corpora.current && place.screen === screen ? 'page' : undefined"
      :title="text.screens[screen]"
      :disabled="!corpora.current"
      @click="place.go({ screen })"
    >
      <component :is="SCREEN_ICONS[screen]" /><span class="caption">{{ text.screens[screen] }}</span>
    </button>
    <div class="tools">
      <button
        v-for="[command, icon] in TOOLS"
        :key="command"
        class="button quiet icon"
        :title="text.commands[command]"
        @click="commands.run(command)"
      >
        <component :is="icon" />
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  width: 164px;
  gap: 2px;
  padding: 4px 8px 8px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

.switcher {
  height: 42px;
  margin-bottom: 8px;
  line-height: 1.3;
}

.switcher .clipped {
  display: block;
}

strong {
  font-weight: 600;
}

.screen-link {
  height: 30px;
  color: var(--ink-soft);
  font-weight: 500;
}

.screen-link[aria-current]:enabled {
  background: var(--accent-wash);
  color: var(--accent);
}

.tools {
  margin-top: auto;
}

@media (width < 1100px) {
  nav {
    width: 48px;
  }

  .caption {
    display: none;
  }
}
</style>
