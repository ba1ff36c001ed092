// A study travels in the link's fragment, which a browser sends to no server.

/** Characters in a link's payload, and bytes in the study that it unpacks to. */
export const SHARE_LIMITS = { characters: 60_000, bytes: 500_000 } as const;

export const SHARE_PREFIX = "#study=";

/** Bytes fed to the unpacker at once. Each can grow a thousandfold, so the limit is checked between them. */
const PIECE = 1024;

const TOO_LARGE = "This study is too large for a link. Download it, and send the file.";
const DAMAGED = "The link is damaged or cut short, so its study cannot be read. Ask for it again.";
const OVERSIZED = `The link is past the limit of ${SHARE_LIMITS.characters.toLocaleString("en")} characters or ${SHARE_LIMITS.bytes / 1000} kB of study, and was not opened. Ask for the file instead.`;

export class LinkError extends Error {}

export async function packStudy(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > SHARE_LIMITS.bytes) throw new LinkError(TOO_LARGE);
  // With its checksum, a link that lost a character cannot pass for another study.
  const packed = await new Response(
    plain.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const payload = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (payload.length > SHARE_LIMITS.characters) throw new LinkError(TOO_LARGE);
  return SHARE_PREFIX + payload;
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const reader = new ReadableStream<BufferSource>({
    pull: (source) =>
      offset < packed.length ? source.enqueue(packed.subarray(offset, (offset += PIECE))) : source.close(),
  })
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > SHARE_LIMITS.bytes) {
      await reader.cancel();
      throw new LinkError(OVERSIZED);
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The study in a fragment that `packStudy` made. Anyone may have made it: throws a `LinkError` if it will not do. */
export async function unpackStudy(fragment: string): Promise<string> {
  const payload = fragment.slice(SHARE_PREFIX.length);
  if (payload.length > SHARE_LIMITS.characters) throw new LinkError(OVERSIZED);
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}
