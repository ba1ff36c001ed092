// The user's data files, kept in this browser's IndexedDB.
import { createStore, del, set, type UseStore, values } from "idb-keyval";
import { shallowRef } from "vue";
import type { DataFile } from "../work/jobs.ts";

export interface KeptFile extends DataFile {
  /** What it was recognised as, if anything. */
  readonly kind?: "site" | "bias" | "motion";
  readonly boreholes?: readonly string[];
}

export function useFiles() {
  const files = shallowRef<readonly KeptFile[]>([]);
  let store: UseStore | undefined;
  const without = (name: string) => files.value.filter((file) => file.name !== name);

  /** False where the browser refuses: its storage is switched off, or full. */
  async function tryStore(action: (store: UseStore) => Promise<unknown>): Promise<boolean> {
    try {
      await action((store ??= createStore("shinrai.playground", "files")));
      return true;
    } catch {
      return false;
    }
  }

  return {
    files,
    loaded: tryStore(async (store) => (files.value = await values<KeptFile>(store))),
    /** Replaces any of the same name. False if it will not outlast the page. */
    async keep(file: KeptFile): Promise<boolean> {
      const isSaved = await tryStore((store) => set(file.name, file, store));
      files.value = [...without(file.name), file].sort((a, b) => a.name.localeCompare(b.name));
      return isSaved;
    },
    async remove(name: string): Promise<void> {
      await tryStore((store) => del(name, store));
      files.value = without(name);
    },
  };
}
