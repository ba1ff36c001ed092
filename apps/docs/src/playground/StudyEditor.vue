<script setup>
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from "vue";
import { createEditor } from "./editor.ts";

const props = defineProps(["id", "text", "problems", "warnings", "summary"]);
const emit = defineEmits(["edit"]);
const holder = useTemplateRef("holder");
let editor;
let typed;

onMounted(() => {
  editor = createEditor(holder.value, (text) => emit("edit", (typed = text)));
  editor.show(props.text);
});
onBeforeUnmount(() => editor.destroy());

// The first edit of an example gives it a new id, and must keep its cursor and history.
watch([() => props.id, () => props.text], ([id, text], [oldId]) => {
  editor.show(text, id !== oldId && text !== typed);
  typed = undefined;
});
watch(
  () => props.problems,
  (problems) => editor.mark(problems.flatMap(({ mark }) => mark ?? [])),
);
</script>

<template>
  <div ref="holder" class="editor" />
  <section class="mistakes" aria-label="Mistakes">
    <p aria-live="polite" class="aside">{{ summary }}</p>
    <ul>
      <li v-for="({ message, mark }, i) in problems" :key="i" class="fault">
        <button v-if="mark" type="button" class="place" @click="editor.goTo(mark)">
          Line {{ mark.line }}
        </button>
        {{ message }}
      </li>
      <li v-for="warning in warnings" :key="warning" class="notice">{{ warning }}</li>
    </ul>
  </section>
</template>
