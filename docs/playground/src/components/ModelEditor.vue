<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from "vue";
import { createEditor, type Editor } from "../editor/create-editor.js";
import type { Fault, ModelSource } from "../solver/protocol.js";

const { text, opened, faults } = defineProps<{ text: string; opened: ModelSource; faults: readonly Fault[] }>();
const emit = defineEmits<{ type: [text: string] }>();
const parent = useTemplateRef("parent");
let editor: Editor | undefined;

onMounted(() => {
  if (parent.value) editor = createEditor(parent.value, text, (typed) => emit("type", typed));
});
onBeforeUnmount(() => editor?.destroy());
watch(() => text, () => editor?.setText(text));
watch(
  () => opened,
  () => editor?.scrollToTop(),
);
watch(
  () => faults,
  () => editor?.mark(faults),
);
defineExpose({ goTo: (fault: Fault) => editor?.goTo(fault) });
</script>

<template>
  <div ref="parent" class="editor" />
</template>

<style scoped>
.editor {
  max-height: max(240px, 46vh);
  overflow: hidden;
  border-radius: 8px;
  outline: 1px solid var(--vp-c-divider);
  background: var(--vp-code-block-bg);
  font-size: 13px;
}

.editor:focus-within {
  outline: 2px solid var(--vp-c-brand-1);
}
</style>
