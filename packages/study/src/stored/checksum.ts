/**
 * Two 32-bit FNV-1a hashes of the data's JSON, read forwards and backwards. The file's layout and encoding do
 * not change it. It shows accidents and casual edits; it is no signature.
 */
export function checksumOf(data: object): string {
  const text = JSON.stringify(data);
  let [forwards, backwards] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < text.length; i++) {
    forwards = Math.imul(forwards ^ text.charCodeAt(i), 0x01000193);
    backwards = Math.imul(backwards ^ text.charCodeAt(text.length - 1 - i), 0x01000193);
  }
  return [forwards, backwards].map((hash) => (hash >>> 0).toString(16).padStart(8, "0")).join("");
}

/** A result as `--json` prints it: with a checksum, by which `readResult` knows that it is unchanged. */
export const withChecksum = <Result extends object>(
  result: Result,
): Result & { readonly checksum: string } => ({
  ...result,
  checksum: checksumOf(result),
});
