<script setup lang="ts">
import type { Fault } from "../solver/protocol.js";

defineProps<{ faults: readonly Fault[] }>();
defineEmits<{ go: [fault: Fault] }>();
</script>

<template>
  <div role="alert">
    <ul v-if="faults.length > 0" class="faults">
      <li v-for="(fault, index) in faults" :key="index">
        <button v-if="fault.line !== undefined" type="button" class="link" @click="$emit('go', fault)">
          Line {{ fault.line }}:
        </button>
        {{ fault.message }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.faults {
  max-height: 12em;
  margin-top: 12px;
  padding: 8px 12px;
  overflow-y: auto;
  border-left: 3px solid var(--vp-c-danger-1);
  border-radius: 4px;
  background: var(--vp-c-danger-soft);
  white-space: pre-line;
}

.faults .link {
  color: var(--vp-c-danger-1);
}
</style>
