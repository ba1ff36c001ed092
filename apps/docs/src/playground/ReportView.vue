<script setup>
import { ref, watch } from "vue";
import { download } from "./download.ts";

const props = defineProps(["shown"]);
const table = ref(0);
const address = ref();

// At an address of its own, the report's links to its own sections stay within it.
watch(
  () => props.shown.report.html,
  (html, _, onCleanup) => {
    const made = URL.createObjectURL(new Blob([html], { type: "text/html;charset=utf-8" }));
    address.value = made;
    onCleanup(() => URL.revokeObjectURL(made));
  },
  { immediate: true },
);

const saveReport = ({ name, report }) => download(`${name}.html`, report.html, "text/html");
const saveResult = ({ name, report }) => download(`${name}.result.json`, report.json, "application/json");

function saveTable({ name, report }) {
  const chosen = report.tables[table.value];
  download(`${name}-${chosen.name}.csv`, chosen.csv, "text/csv");
}
</script>

<template>
  <div class="row">
    <button type="button" @click="saveReport(shown)">Download report</button>
    <button type="button" @click="saveResult(shown)">Download JSON</button>
    <span v-if="shown.report.tables.length > 0" class="row">
      <select v-model="table" aria-label="Table">
        <option v-for="({ name }, i) in shown.report.tables" :key="name" :value="i">{{ name }}</option>
      </select>
      <button type="button" @click="saveTable(shown)">Download CSV</button>
    </span>
  </div>
  <iframe :key="address" title="Report" sandbox="" :src="address" />
</template>
