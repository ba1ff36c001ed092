const TEXTS = import.meta.glob<string>("../../../../../examples/data/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A file that an example names, such as `data/made-up-log.csv`. */
export function exampleData(path: string): Uint8Array | undefined {
  const text = TEXTS[`../../../../../examples/${path}`];
  return text === undefined ? undefined : new TextEncoder().encode(text);
}
