import { FormatError } from "../format-error.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { isZip } from "../table/zip.ts";
import { decodeText } from "../text/decode-text.ts";
import { isAt2, readAt2 } from "./at2.ts";
import { isKnet, readKnet } from "./knet.ts";
import { readMotionTable } from "./motion-table.ts";
import type { MotionOptions, MotionRecord } from "./record.ts";

/** gal. The strongest shaking ever recorded is about 4,000. */
const DOUBTFUL_PEAK = 5000;
const IMPOSSIBLE_PEAK = 1e8;
/** s. */
const [SHORTEST_STEP, COARSE_STEP, LONGEST_STEP] = [1e-6, 0.05, 1];

function readAny(bytes: Uint8Array, file: string, options: MotionOptions): MotionRecord {
  if (isZip(bytes)) return readMotionTable(bytes, options);
  const { text, warnings } = decodeText(bytes, options);
  const lines = text.replace(/^```\w*$/gm, "").split(/\r\n?|\n/, 2 * LIMITS.rows + 1);
  checkLimit({ file }, lines.length, 2 * LIMITS.rows, "lines");
  const read = isKnet(lines) ? readKnet : isAt2(lines) ? readAt2 : undefined;
  if (!read) return readMotionTable(bytes, options);
  const record = read(lines, file, options);
  return { ...record, warnings: [...warnings, ...record.warnings] };
}

/**
 * Reads an earthquake record, in gal, from K-NET, KiK-net, PEER AT2, or a table in CSV, TSV or XLSX. The content
 * decides which, not the name. Throws a `FormatError` for a record that is cut off, uneven or in unknown units.
 */
export function readMotion(bytes: Uint8Array, options: MotionOptions = {}): MotionRecord {
  const file = options.name ?? "input";
  const record = readAny(bytes, file, options);
  const { dt, acceleration } = record;
  if (acceleration.length < 2)
    throw new FormatError({ file }, "has fewer than 2 samples, so it is cut off or is no record.");
  if (!(dt >= SHORTEST_STEP && dt < LONGEST_STEP)) {
    const fault = `has a step of ${dt} s; it must be from ${SHORTEST_STEP} to under ${LONGEST_STEP} s.`;
    throw new FormatError(
      { file },
      `${fault} If the times are in ms, head them "time (ms)"; if they count samples, give the dt option.`,
    );
  }
  if (options.dt !== undefined && !(Math.abs(options.dt / dt - 1) < 1e-3)) {
    throw new FormatError(
      { file },
      `has a step of ${dt} s, not ${options.dt}. Leave the dt option out, or correct the file.`,
    );
  }
  const peak = acceleration.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const tooStrong = `has a peak of ${peak.toPrecision(3)} gal, more than any earthquake has given. Check its units.`;
  if (!(peak < IMPOSSIBLE_PEAK)) throw new FormatError({ file }, tooStrong);
  const warnings = [...record.warnings];
  if (peak > DOUBTFUL_PEAK) warnings.push(`${file}: ${tooStrong}`);
  if (dt > COARSE_STEP)
    warnings.push(
      `${file}: a step of ${dt} s misses the short periods. Check the times, or get a finer record.`,
    );
  return { ...record, warnings };
}
