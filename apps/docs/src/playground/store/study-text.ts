/** The text of a study file in UTF-8, UTF-16 or Shift_JIS, or null if it is in none of them. */
export function studyText(bytes: Uint8Array): string | null {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  for (const encoding of isLittle ? ["utf-16le"] : isBig ? ["utf-16be"] : ["utf-8", "shift_jis"]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  return null;
}
