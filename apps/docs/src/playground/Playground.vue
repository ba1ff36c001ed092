<script setup>
import { computed, reactive, useTemplateRef, watch } from "vue";
import FileList from "./FileList.vue";
import "./playground.css";
import { usePlayground } from "./playground.ts";
import ReportView from "./ReportView.vue";
import StudyEditor from "./StudyEditor.vue";

const page = reactive(usePlayground());
const { studies, checking, results } = page;
const output = useTemplateRef("output");

const progressText = computed(() => {
  const { stage, evaluations, beta } = results.progress ?? {};
  return [
    stage,
    evaluations > 0 && `${evaluations.toLocaleString("en")} evaluations`,
    typeof beta === "number" && `β ≈ ${beta.toFixed(2)} so far`,
  ]
    .filter(Boolean)
    .join(" · ");
});

// On a narrow screen the result is below the editor, out of sight.
watch(
  () => results.shown?.result ?? (results.failure?.mistakes.length === 0 ? results.failure : null),
  (arrived) => {
    if (arrived && output.value.getBoundingClientRect().top > innerHeight / 2) output.value.scrollIntoView();
  },
  { flush: "post" },
);
</script>

<template>
  <main class="playground" :class="{ dragging: page.isDragging }">
    <h1 class="visually-hidden">Playground</h1>
    <section aria-label="Input" class="pane">
      <div class="row">
        <label for="study">Study</label>
        <select id="study" :value="studies.chosen" @change="studies.choose($event.target.value)">
          <optgroup v-if="studies.own.length > 0" label="Yours, saved in this browser">
            <option v-for="{ id, name } in studies.own" :key="id" :value="id">{{ name }}</option>
          </optgroup>
          <optgroup label="Examples">
            <option v-for="{ id, name } in studies.examples" :key="id" :value="id">{{ name }}</option>
          </optgroup>
        </select>
        <button
          type="button"
          class="primary"
          title="Ctrl+Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          :aria-disabled="results.isBusy"
          @click="page.run"
        >
          Run
        </button>
        <button type="button" :aria-disabled="!results.isBusy" @click="results.cancel">Cancel</button>
        <button type="button" @click="page.share">Share link</button>
        <button type="button" @click="page.downloadStudy">Download study</button>
        <button type="button" :aria-disabled="!studies.isOwn" @click="studies.isOwn && page.deleteStudy()">
          Delete
        </button>
      </div>
      <div v-if="results.isBusy" class="row progress">
        <progress
          aria-label="Progress"
          v-bind="results.progress?.fraction ? { value: results.progress.fraction } : {}"
        />
        <span class="aside">{{ progressText }}</span>
      </div>
      <div class="notices" aria-live="polite">
        <p v-if="studies.isUnsaved" class="fault">
          This study is not saved in this browser, whose storage may be full or switched off. Download it to
          keep it.
        </p>
        <p v-for="notice in page.notices" :key="notice" class="notice">{{ notice }}</p>
      </div>
      <input
        v-if="page.link"
        readonly
        aria-label="Link to this study"
        :value="page.link"
        @focus="$event.target.select()"
      />
      <StudyEditor
        :id="studies.chosen"
        :text="studies.text"
        :problems="checking.problems"
        :warnings="checking.warnings"
        :summary="checking.summary"
        @edit="studies.edit"
      />
      <FileList
        :files="page.files"
        :is-busy="results.isBusy"
        @add="page.addFiles"
        @describe="page.describe"
        @start="page.startStudy"
        @remove="page.removeFile"
      />
    </section>

    <section ref="output" aria-label="Result" class="pane">
      <div class="row">
        <p role="status">{{ results.status }}</p>
        <span class="row">
          <label for="language">Report language</label>
          <select id="language" v-model="results.language">
            <option value="en">English</option>
            <option value="ja" lang="ja">日本語</option>
          </select>
        </span>
      </div>
      <p v-if="results.failure" role="alert" class="fault failure">{{ results.failure.message }}</p>
      <p v-if="page.isStale" class="notice">
        This report is of an earlier run: the study or its files have changed since. Run again.
      </p>
      <ReportView v-if="results.shown" :shown="results.shown" />
      <p v-else-if="!results.failure" class="empty aside">
        The report appears here. Press Run, or Ctrl+Enter.<br />
        Everything is worked out in this browser, and nothing is sent anywhere.
      </p>
    </section>
  </main>
</template>
