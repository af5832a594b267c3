<script setup lang="ts">
import { traceFields } from "../files/trace-fields.js";
import type { FilesState } from "../state/use-files.js";
import FaultList from "./FaultList.vue";
import FileButton from "./FileButton.vue";
import JobStatus from "./JobStatus.vue";
import TraceInput from "./TraceInput.vue";

const { files } = defineProps<{ files: FilesState }>();
const { chosen, fields, job } = files;
const [resources, ...otherFields] = traceFields;

function submit(): void {
  // Both describe the cluster, and the newer one counts.
  files.setNodes(fields.value.resources?.trim() ? undefined : chosen.nodes);
}
</script>

<template>
  <form v-if="chosen.file || chosen.nodes || job.faults.length > 0" aria-label="Opened file" @submit.prevent="submit">
    <header>
      <h2>{{ (chosen.file ?? chosen.nodes)?.name }}</h2>
      <button type="button" class="link" @click="files.close">Close</button>
    </header>
    <p v-if="chosen.nodes && !chosen.file">Taken as a node list. Now open or drop the trace that is to run on it.</p>
    <template v-if="chosen.isTrace">
      <div class="fields">
        <div class="nodes">
          <span>The cluster's node list <code class="quiet">--nodes</code></span>
          <FileButton @files="files.setNodes($event[0])">{{ chosen.nodes?.name ?? "Choose a node list" }}</FileButton>
        </div>
        <TraceInput v-model="fields[resources.option]" :field="resources" />
        <button type="submit" class="control primary">Read the trace</button>
      </div>
      <details>
        <summary>Columns and formats</summary>
        <div class="fields">
          <TraceInput v-for="field in otherFields" :key="field.flag" v-model="fields[field.option]" :field="field" />
        </div>
      </details>
    </template>
    <JobStatus v-if="job.phase !== 'idle'" :job="job" activity="Reading" @cancel="files.cancel" @retry="files.read" />
    <FaultList :faults="job.faults" />
  </form>
</template>

<style scoped>
form {
  margin-top: 16px;
  padding: 12px 16px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}

header {
  display: flex;
  gap: 16px;
  justify-content: space-between;
}

header .link {
  flex-shrink: 0;
}

h2 {
  font-size: 15px;
  font-weight: 600;
}

.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
  gap: 8px 16px;
  align-items: end;
  margin-block: 8px;
}

.nodes {
  display: grid;
  gap: 2px;
}

.primary {
  justify-self: start;
}

summary {
  width: fit-content;
  cursor: pointer;
}
</style>
