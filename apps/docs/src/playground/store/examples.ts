const TEXTS = import.meta.glob<string>("../../../../../examples/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The examples' texts, by name. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries(TEXTS).map(([path, text]) => [/([^/]+)\.yaml$/.exec(path)![1]!, text]),
);
