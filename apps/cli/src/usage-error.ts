/** A command that cannot be carried out as typed. The message says what to do instead. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
