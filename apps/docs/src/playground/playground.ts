// Joins the parts of the playground: what each thing that the user does leads to.
import { computed, onScopeDispose, ref, watch } from "vue";
import { useChecking } from "./checking.ts";
import { download } from "./download.ts";
import { stemOf, useResults } from "./results.ts";
import { EXAMPLES } from "./store/examples.ts";
import { type KeptFile, useFiles } from "./store/files.ts";
import { LinkError, packStudy, SHARE_PREFIX, unpackStudy } from "./store/share-link.ts";
import { useStudies } from "./store/studies.ts";
import { studyText } from "./store/study-text.ts";
import type { StudySource } from "./work/jobs.ts";

const EXAMPLE_PREFIX = "#example=";
/** The packages refuse more than these. Larger files are turned away before they are loaded. */
const [STUDY_BYTES, DATA_BYTES] = [4e6, 1e8];

function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
) {
  addEventListener(type, listener);
  onScopeDispose(() => removeEventListener(type, listener));
}

export function usePlayground() {
  const studies = useStudies();
  const store = useFiles();
  const source = computed((): StudySource => ({
    name: `${studies.name.value}.yaml`,
    text: studies.text.value,
    files: store.files.value,
  }));
  const checking = useChecking(source);
  const results = useResults();
  const notices = ref<string[]>([]);
  const link = ref("");
  const isDragging = ref(false);
  const tell = (notice: string): void => void notices.value.push(notice);
  watch(studies.text, () => (link.value = ""));

  async function run(): Promise<void> {
    await store.loaded;
    if (results.isBusy.value) return;
    const ran = source.value;
    notices.value = [];
    await results.run(ran);
    if (results.failure.value) checking.showFailure(results.failure.value, ran);
  }

  async function describe(file: KeptFile): Promise<void> {
    const result = await results.describe(file);
    if (!result || file.kind || !store.files.value.includes(file)) return;
    const boreholes = result.kind === "site" ? result.boreholes.map(({ name }) => name) : undefined;
    await store.keep({ ...file, kind: result.kind, boreholes });
  }

  async function addFile(given: File): Promise<void> {
    const name = given.name.normalize("NFC");
    const isStudy = /\.(ya?ml|json)$/i.test(name);
    const limit = isStudy ? STUDY_BYTES : DATA_BYTES;
    if (given.size > limit) return tell(`${name} is larger than ${limit / 1e6} MB, which is the limit.`);
    const buffer = await given.arrayBuffer().catch(() => null);
    if (!buffer) return tell(`${name} could not be opened. If it is a folder, add the files that are in it.`);
    const file = { name, bytes: new Uint8Array(buffer) };
    if (isStudy) {
      const text = studyText(file.bytes);
      if (text === null) return tell(`${name} is not text in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8.`);
      return studies.open(stemOf(name), text);
    }
    if (store.files.value.some((kept) => kept.name === name)) tell(`${name} replaces the earlier copy here.`);
    if (!(await store.keep(file))) tell(`This browser would not store ${name}. Add it again after a reload.`);
    // A run in progress is not ended for a file's sake.
    if (!results.isBusy.value) await describe(file);
  }

  async function addFiles(files: readonly File[]): Promise<void> {
    await store.loaded;
    notices.value = [];
    for (const file of files) await addFile(file);
  }

  async function startStudy(file: KeptFile, borehole?: string): Promise<void> {
    const kind = file.kind === "site" ? "site" : "bias";
    const text = await results.startStudy(file, kind, borehole);
    if (text) studies.open(`${kind === "site" ? "pile" : "load-tests"}-${stemOf(file.name)}`, text);
  }

  /** A link that will not do becomes a notice. */
  async function withLink(action: () => Promise<void>): Promise<void> {
    notices.value = [];
    await action().catch((error: unknown) =>
      error instanceof LinkError ? tell(error.message) : Promise.reject(error),
    );
  }

  const share = () =>
    withLink(async () => {
      link.value = location.origin + location.pathname + (await packStudy(studies.text.value));
      // There is no clipboard on a plain http address.
      const isCopied = await navigator.clipboard?.writeText(link.value).then(
        () => true,
        () => false,
      );
      tell(
        `${isCopied ? "The link is copied." : "Copy the link below."} It holds the study's text, which anyone who has it can read. Your data files are not in it: send those yourself.`,
      );
    });

  async function openFragment(): Promise<void> {
    const { hash } = location;
    if (!hash.startsWith(SHARE_PREFIX) && !hash.startsWith(EXAMPLE_PREFIX)) return;
    // Otherwise a reload would open it again, in front of the edits made since.
    history.replaceState(history.state, "", location.pathname + location.search);
    await withLink(async () => {
      if (hash.startsWith(EXAMPLE_PREFIX)) {
        const name = hash.slice(EXAMPLE_PREFIX.length);
        if (!EXAMPLES.has(name)) throw new LinkError("The link names no example. Choose one under Study.");
        return studies.choose(`example:${name}`);
      }
      studies.open("shared", await unpackStudy(hash));
      tell(
        `The link's study is open as "${studies.name.value}", and has not been run. Your others are under Study.`,
      );
    });
  }

  const holdsFiles = (event: DragEvent) => Boolean(event.dataTransfer?.types.includes("Files"));
  listen("dragover", (event) => {
    isDragging.value = holdsFiles(event);
    if (isDragging.value) event.preventDefault();
  });
  listen("dragleave", ({ relatedTarget }) => relatedTarget ?? (isDragging.value = false));
  listen("drop", (event) => {
    isDragging.value = false;
    if (!holdsFiles(event)) return;
    event.preventDefault();
    void addFiles([...event.dataTransfer!.files]);
  });
  listen("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
    event.preventDefault();
    void run();
  });
  listen("storage", studies.follow);
  listen("hashchange", openFragment);
  listen("beforeunload", (event) => studies.isUnsaved.value && event.preventDefault());
  void openFragment();

  return {
    studies,
    checking,
    results,
    files: store.files,
    notices,
    link,
    isDragging,
    /** Whether the report is of something other than what the editor and the files now hold. */
    isStale: computed(() => {
      const ran = results.shown.value?.source;
      if (!ran) return false;
      const isKept = (file: KeptFile) => store.files.value.some(({ bytes }) => bytes === file.bytes);
      return ran.text !== studies.text.value || !ran.files.every(isKept);
    }),
    run,
    share,
    addFiles,
    describe,
    startStudy,
    removeFile: store.remove,
    downloadStudy: (): void => download(source.value.name, source.value.text, "text/yaml"),
    deleteStudy(): void {
      if (confirm(`Delete "${studies.name.value}" from this browser? It cannot be undone.`)) studies.remove();
    },
  };
}
