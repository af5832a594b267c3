<script setup lang="ts">
import { computed } from "vue";
import type { JobState } from "../state/use-jobs.js";
import type { Shown } from "../state/use-model.js";
import ChartFigure from "./ChartFigure.vue";
import JobStatus from "./JobStatus.vue";
import SummaryBlock from "./SummaryBlock.vue";

const { shown, job } = defineProps<{ shown: Shown; job: JobState }>();
defineEmits<{ cancel: []; retry: [] }>();

const isAnswered = computed(() => shown.answer?.text === shown.text);
/** The first holds the main figures, and stays above the charts. */
const blocks = computed(() => shown.answer?.summary.blocks ?? []);
const whatIf = computed(() => (shown.figures?.text === shown.text ? shown.figures.whatIf : undefined));
</script>

<template>
  <section aria-label="Result" :aria-busy="job.phase === 'busy'">
    <JobStatus
      :job="job"
      :activity="isAnswered ? 'Drawing' : 'Solving'"
      @cancel="$emit('cancel')"
      @retry="$emit('retry')"
    >
      <h2 v-if="job.faults.length === 0 || isAnswered">Answer</h2>
      <h2 v-else>
        {{ shown.answer ? "The last answer, from before the error" : "No answer: the model has an error" }}
      </h2>
    </JobStatus>
    <div :class="{ stale: !isAnswered }">
      <p class="answer" role="status">{{ shown.answer?.summary.answer }}</p>
      <SummaryBlock v-for="(block, index) in blocks.slice(0, 1)" :key="index" :block="block" />
    </div>
    <div :class="{ stale: shown.figures?.text !== shown.text }">
      <ChartFigure v-for="(chart, index) in shown.figures?.charts" :key="index" :chart="chart" />
    </div>
    <div :class="{ stale: !isAnswered }">
      <SummaryBlock v-for="(block, index) in blocks.slice(1)" :key="index" :block="block" />
    </div>
    <div v-if="whatIf" class="what-if">
      <h2 class="quiet">The file's what-if analysis</h2>
      <p class="answer">{{ whatIf.summary.answer }}</p>
      <ChartFigure v-for="(chart, index) in whatIf.charts" :key="index" :chart="chart" />
      <SummaryBlock v-for="(block, index) in whatIf.summary.blocks" :key="index" :block="block" />
    </div>
  </section>
</template>

<style scoped>
h2 {
  font-size: 14px;
  font-weight: 600;
}

.answer {
  font-size: 19px;
  font-weight: 500;
  line-height: 28px;
}

/* It is for an earlier text. The delay keeps a quick answer from flickering. */
.stale {
  opacity: 0.4;
  transition: opacity 0.2s 0.5s;
}

.what-if {
  margin-top: 32px;
}
</style>
