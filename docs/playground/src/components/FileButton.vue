<script setup lang="ts">
import { useTemplateRef } from "vue";

defineProps<{ multiple?: boolean }>();
const emit = defineEmits<{ files: [files: File[]] }>();
const input = useTemplateRef("input");

function pick(): void {
  if (!input.value?.files?.length) return;
  emit("files", [...input.value.files]);
  // So that picking the same file again counts as a change.
  input.value.value = "";
}
</script>

<template>
  <button type="button" class="control" @click="input?.click()"><slot /></button>
  <input ref="input" type="file" :multiple="multiple" hidden @change="pick" />
</template>
