<script setup lang="ts">
import { computed, ref, shallowRef, watch } from "vue";
import { data as schema } from "../sliders/schema.data.js";
import { findSliders, moveSlider, type Slider } from "../sliders/sliders.js";
import type { ModelSource } from "../solver/protocol.js";

const { text, opened } = defineProps<{ text: string; opened: ModelSource }>();
const emit = defineEmits<{ move: [text: string] }>();

const sliders = shallowRef<Slider[]>([]);
const isParsed = ref(true);
const showsAll = ref(false);
const shown = computed(() => sliders.value.filter(({ isMain }) => isMain || showsAll.value));

watch(
  [() => text, () => opened],
  (_, [, openedBefore]) => {
    if (opened !== openedBefore) [sliders.value, showsAll.value] = [[], false];
    const found = findSliders(text, schema, sliders.value);
    // In the middle of an edit they stay, switched off, so that the page does not jump.
    isParsed.value = found !== undefined;
    if (found) sliders.value = found;
  },
  { immediate: true },
);

function move(slider: Slider, { target }: Event): void {
  emit("move", moveSlider(text, slider, slider.stops[(target as HTMLInputElement).valueAsNumber]));
}
</script>

<template>
  <fieldset v-if="sliders.length > 0" :disabled="!isParsed" aria-label="The model's main numbers">
    <label v-for="slider in shown" :key="slider.key" :title="slider.description">
      <span class="name quiet">
        <span v-if="slider.names.length > 1" class="owner">{{ slider.names.slice(0, -1).join(" · ") }}</span>
        <span>{{ slider.names.length > 1 ? " · " : "" }}{{ slider.names.at(-1) }}</span>
      </span>
      <span class="value" aria-hidden="true">{{ slider.value + slider.unit }}</span>
      <input
        type="range"
        :max="slider.stops.length - 1"
        :value="slider.stops.indexOf(slider.value)"
        :aria-valuetext="slider.value + slider.unit"
        @input="move(slider, $event)"
      />
    </label>
  </fieldset>
  <button v-if="sliders.some(({ isMain }) => !isMain)" type="button" class="link" @click="showsAll = !showsAll">
    {{ showsAll ? "Fewer sliders" : "More sliders" }}
  </button>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(240px, 40%), 1fr));
  gap: 8px 24px;
  min-width: 0;
  margin: 16px 0 8px;
  border: 0;
}

fieldset:disabled {
  opacity: 0.5;
}

label {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0 8px;
  line-height: 20px;
}

/* On one line, so that a longer value never moves the slider under the pointer. */
.name {
  display: flex;
  overflow: hidden;
  white-space: pre;
}

.owner {
  overflow: hidden;
  text-overflow: ellipsis;
}

.value {
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

input {
  grid-column: 1 / -1;
  width: 100%;
  height: 24px;
  margin: 0;
  accent-color: var(--vp-c-brand-1);
}
</style>
