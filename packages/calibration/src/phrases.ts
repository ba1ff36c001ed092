/** A number to three figures, for a message. */
export const brief = (value: number): number => Number(value.toPrecision(3));

/** "a, b, c and 4 more". */
export function someOf(names: readonly string[], most = 5): string {
  if (names.length > most) return `${names.slice(0, most).join(", ")} and ${names.length - most} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}
