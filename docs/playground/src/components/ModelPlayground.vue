<script setup lang="ts">
import { computed, useTemplateRef } from "vue";
import { useDrop } from "../state/use-drop.js";
import { useFiles } from "../state/use-files.js";
import { useLink } from "../state/use-link.js";
import { useModel } from "../state/use-model.js";
import "./controls.css";
import FaultList from "./FaultList.vue";
import FilePanel from "./FilePanel.vue";
import ModelEditor from "./ModelEditor.vue";
import ResultPanel from "./ResultPanel.vue";
import SliderPanel from "./SliderPanel.vue";
import ToolBar from "./ToolBar.vue";

const model = useModel();
const { shown, job } = model;
const files = useFiles(model.open);
const { problem, copy } = useLink(model);
const isDragging = useDrop(files.add);
const editor = useTemplateRef("editor");
/** Until a trace has become a model, the last model's answer could pass for its own. */
const awaitsTrace = computed(() => files.chosen.isTrace && (!files.chosen.isOpened || files.job.faults.length > 0));

function openExample(text: string): void {
  files.close();
  model.open({ text });
}
</script>

<template>
  <div v-if="shown.opened" class="playground">
    <ToolBar :text="shown.text" :copy-link="copy" @example="openExample" @files="files.add" />
    <FaultList :faults="problem ? [{ message: problem }] : []" />
    <FilePanel :files="files" />
    <div v-show="!awaitsTrace" class="columns">
      <section class="model" aria-label="Model">
        <ModelEditor ref="editor" :text="shown.text" :opened="shown.opened" :faults="job.faults" @type="model.type" />
        <FaultList :faults="job.faults" @go="editor?.goTo($event)" />
        <SliderPanel :text="shown.text" :opened="shown.opened" @move="model.set" />
      </section>
      <ResultPanel :shown="shown" :job="job" @cancel="model.cancel" @retry="model.set(shown.text)" />
    </div>
    <div v-if="isDragging" class="drop">Drop a model, a JMVA file, or a trace and its node list</div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px 32px;
  align-items: start;
  margin-top: 16px;
}

@media (min-width: 960px) {
  .columns {
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
  }

  /* The sliders stay in reach of any chart. */
  .model {
    position: sticky;
    top: calc(var(--vp-nav-height) + 16px);
    max-height: calc(100vh - var(--vp-nav-height) - 32px);
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
  }
}

.drop {
  position: fixed;
  inset: 16px;
  z-index: 100;
  display: grid;
  place-items: center;
  padding: 32px;
  border: 3px dashed var(--vp-c-brand-1);
  border-radius: 16px;
  background: color-mix(in srgb, var(--vp-c-bg) 92%, transparent);
  font-size: 20px;
  text-align: center;
  pointer-events: none;
}
</style>
