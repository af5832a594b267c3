<script setup lang="ts">
import type { TraceField } from "../files/trace-fields.js";

defineProps<{ field: TraceField }>();
const value = defineModel<string>({ default: "" });
</script>

<template>
  <label>
    <span>
      {{ field.label }} <code class="quiet">{{ field.flag }}</code>
    </span>
    <select v-if="field.choices" v-model="value" class="control">
      <option value="">from the file</option>
      <option v-for="choice in field.choices" :key="choice">{{ choice }}</option>
    </select>
    <input
      v-else
      v-model="value"
      class="control"
      :placeholder="field.example"
      autocapitalize="off"
      spellcheck="false"
    />
  </label>
</template>

<style scoped>
label {
  display: grid;
  gap: 2px;
  align-content: end;
}
</style>
