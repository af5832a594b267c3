<script setup lang="ts">
import type { Block } from "@queuewise/report";
import { computed, ref } from "vue";

const { block } = defineProps<{ block: Block }>();
const showsAll = ref(false);

const rows = computed(() => {
  if (block.type !== "table") return [];
  const { most = Infinity } = block;
  return showsAll.value || block.rows.length <= most + 1 ? block.rows : block.rows.slice(0, most);
});

/** For each column, whether no cell in it starts with a word. */
const holdsFigures = computed(() =>
  (rows.value[0] ?? []).map((_, column) => !rows.value.some((row) => /^\p{L}/u.test(row[column] ?? ""))),
);
</script>

<template>
  <p v-if="block.type === 'note'" class="block quiet">{{ block.text }}</p>
  <div v-else-if="block.rows.length > 0" class="block">
    <h3 v-if="block.title">{{ block.title }}</h3>
    <dl v-if="block.type === 'facts'">
      <template v-for="([label, value], index) in block.rows" :key="index">
        <dt class="quiet">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <template v-else>
      <div class="scroller" tabindex="0" role="group" :aria-label="block.title ?? 'Table'">
        <table>
          <thead>
            <tr>
              <th v-for="(name, column) in block.columns" :key="column" :class="{ figure: holdsFigures[column] }">
                {{ name }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, index) in rows" :key="index">
              <td v-for="(cell, column) in row" :key="column" :class="{ figure: holdsFigures[column] }">{{ cell }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <button
        v-if="showsAll || rows.length < block.rows.length"
        type="button"
        class="link"
        @click="showsAll = !showsAll"
      >
        {{ showsAll ? "Show fewer rows" : `Show all ${block.rows.length} rows` }}
      </button>
    </template>
  </div>
</template>

<style scoped>
.block {
  margin-top: 20px;
  line-height: 22px;
  font-variant-numeric: tabular-nums;
}

h3 {
  margin-bottom: 4px;
  font-size: 14px;
  font-weight: 600;
}

dl {
  display: grid;
  grid-template-columns: fit-content(50%) minmax(0, 1fr);
  gap: 2px 24px;
}

.scroller {
  overflow-x: auto;
  overflow-wrap: normal;
}

th,
td {
  padding: 4px 20px 4px 0;
  border-bottom: 1px solid var(--vp-c-divider);
  text-align: left;
}

:is(th, td):last-child {
  padding-right: 0;
}

th {
  color: var(--vp-c-text-2);
  font-weight: 500;
  vertical-align: bottom;
}

td {
  vertical-align: top;
}

.figure {
  text-align: right;
}

td.figure {
  white-space: nowrap;
}

.link {
  margin-top: 4px;
}
</style>
