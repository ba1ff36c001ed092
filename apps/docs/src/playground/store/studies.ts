// The user's studies, each under its own key, so that two tabs do not overwrite each other's.
import { computed, reactive, ref } from "vue";
import { EXAMPLES } from "./examples.ts";

const [OWN, EXAMPLE] = ["own:", "example:"];
const KEY = "shinrai.playground.";
const CHOSEN = `${KEY}chosen`;
const FIRST = `${EXAMPLE}footing`;

/** False where the browser refuses: its storage is switched off, or full. */
function tryStorage(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** The examples, which never change, and the user's own studies. Only an edit changes one of those. */
export function useStudies() {
  const own = reactive(new Map<string, string>());
  const unsaved = reactive(new Set<string>());
  const chosen = ref(FIRST);

  const nameOf = (id: string): string => id.slice(id.indexOf(":") + 1);
  const textOf = (id: string) => (id.startsWith(OWN) ? own : EXAMPLES).get(nameOf(id));
  const name = computed(() => nameOf(chosen.value));
  const text = computed(() => textOf(chosen.value) ?? "");
  const isOwn = computed(() => chosen.value.startsWith(OWN));

  function choose(id: string): void {
    chosen.value = textOf(id) === undefined ? FIRST : id;
    // A reload returns to this tab's study, and a new tab to the last one chosen.
    tryStorage(() => [sessionStorage, localStorage].forEach((store) => store.setItem(CHOSEN, chosen.value)));
  }

  function save(name: string, text: string): void {
    own.set(name, text);
    if (tryStorage(() => localStorage.setItem(KEY + OWN + name, text))) unsaved.delete(name);
    else unsaved.add(name);
  }

  function create(stem: string, text: string): void {
    let name = stem;
    for (let n = 2; own.has(name); n++) name = `${stem}-${n}`;
    save(name, text);
    choose(OWN + name);
  }

  /** Opens a study beside the others. One that is here already is chosen, and not kept twice. */
  function open(stem: string, given: string): void {
    const text = given.replace(/\r\n?/g, "\n");
    const same = [...own].find(([, kept]) => kept === text);
    if (same) choose(OWN + same[0]);
    else create(stem, text);
  }

  function edit(edited: string): void {
    if (isOwn.value) save(name.value, edited);
    else create(`my-${name.value}`, edited);
  }

  function remove(): void {
    tryStorage(() => localStorage.removeItem(KEY + chosen.value));
    unsaved.delete(name.value);
    own.delete(name.value);
    choose(FIRST);
  }

  /** Follows what another tab saves. A study that it deletes stays here while it is open. */
  function follow({ key, newValue }: Pick<StorageEvent, "key" | "newValue">): void {
    if (!key?.startsWith(KEY + OWN)) return;
    const changed = key.slice((KEY + OWN).length);
    if (newValue !== null) own.set(changed, newValue);
    else if (chosen.value === OWN + changed) unsaved.add(changed);
    else own.delete(changed);
  }

  tryStorage(() => {
    for (const key of Object.keys(localStorage)) follow({ key, newValue: localStorage.getItem(key) });
    choose(sessionStorage.getItem(CHOSEN) ?? localStorage.getItem(CHOSEN) ?? FIRST);
  });

  const listed = (prefix: string, names: Iterable<string>) =>
    [...names].sort().map((name) => ({ id: prefix + name, name }));

  return {
    chosen,
    name,
    text,
    isOwn,
    isUnsaved: computed(() => isOwn.value && unsaved.has(name.value)),
    own: computed(() => listed(OWN, own.keys())),
    examples: listed(EXAMPLE, EXAMPLES.keys()),
    choose,
    open,
    edit,
    remove,
    follow,
  };
}
