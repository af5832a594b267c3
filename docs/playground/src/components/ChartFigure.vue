<script setup lang="ts">
import { drawChart, type Chart } from "@queuewise/report/charts";
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watchPostEffect } from "vue";

const { chart } = defineProps<{ chart: Chart }>();
const holder = useTemplateRef("holder");
const width = ref(0);

// Drawn anew for each width, since scaling would shrink the labels too.
const observer = new ResizeObserver(([{ contentRect }]) =>
  requestAnimationFrame(() => (width.value = Math.floor(contentRect.width))),
);
onMounted(() => {
  if (!holder.value) return;
  width.value = Math.floor(holder.value.getBoundingClientRect().width);
  observer.observe(holder.value);
});
onBeforeUnmount(() => observer.disconnect());
watchPostEffect(() => {
  if (width.value > 0) holder.value?.replaceChildren(drawChart(chart, { width: width.value }));
});
</script>

<template>
  <div ref="holder" class="chart" />
</template>

<style scoped>
.chart {
  margin-top: 24px;
  overflow-wrap: normal;
}
</style>
