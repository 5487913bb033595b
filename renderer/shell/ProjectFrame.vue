<script setup lang="ts">
import EmptyState from '../controls/EmptyState.vue';
import CorpusScreen from '../corpus/CorpusScreen.vue';
import CompareScreen from '../compare/CompareScreen.vue';
import EvaluateScreen from '../evaluate/EvaluateScreen.vue';
import GrammarScreen from '../grammar/GrammarScreen.vue';
import JudgeScreen from '../judge/JudgeScreen.vue';
import SearchScreen from '../search/SearchScreen.vue';
import ReviewScreen from '../review/ReviewScreen.vue';
import RunsScreen from '../runs/RunsScreen.vue';
import { useCorpora } from '../state/corpora.ts';
import { usePlace } from '../state/place.ts';
import { text as corpusText } from '../strings/corpus.ts';
import { text } from '../strings/shell.ts';
import { useCommands } from './commands.ts';
import SideRail from './SideRail.vue';
import StatusBar from './StatusBar.vue';

const VIEWS = {
  corpus: CorpusScreen,
  review: ReviewScreen,
  runs: RunsScreen,
  compare: CompareScreen,
  evaluate: EvaluateScreen,
  grammar: GrammarScreen,
  judge: JudgeScreen,
  search: SearchScreen,
};
const commands = useCommands();
const corpora = useCorpora();
const place = usePlace();
</script>

<template>
  <div class="frame">
    <SideRail />
    <main class="stack">
      <component :is="VIEWS[place.screen]" v-if="corpora.current" :key="corpora.key" :corpus="corpora.current" />
      <EmptyState v-else-if="corpora.loaded" :title="corpusText.emptyTitle" :help="corpusText.emptyHelp">
        <button class="button primary" @click="commands.run('import')">{{ text.commands.import }}</button>
      </EmptyState>
    </main>
    <StatusBar />
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) 28px / auto minmax(780px, 1fr);
  min-height: 0;
}
</style>
