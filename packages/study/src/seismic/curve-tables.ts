import {
  type Column,
  findColumn,
  FormatError,
  galPer,
  readNumbers,
  readTable,
  requireColumn,
  type Table,
  type TableOptions,
} from "@shinrai/formats";
import { InputError, type Path } from "@shinrai/prob";
import type { HazardRow } from "@shinrai/seismic";

/** A curve read from a file, with the line that each row came from. */
export interface CurveTable<Row> {
  readonly file: string;
  readonly rows: readonly Row[];
  readonly lines: readonly number[];
  readonly warnings: readonly string[];
}

const ACCELERATION = [
  "acceleration",
  "PGA",
  "peak ground acceleration",
  "peak acceleration",
  "a",
  "加速度",
  "最大加速度",
  "地動最大加速度",
];
const EXCEEDANCE = [
  "exceedance",
  "annual exceedance",
  "annual exceedance probability",
  "annual probability of exceedance",
  "annual probability",
  "exceedance probability",
  "probability",
  "AEP",
  "p",
  "年超過確率",
  "超過確率",
];
const RETURN_PERIOD = ["return period", "再現期間"];
const RATE = ["rate", "annual rate", "annual frequency", "frequency", "年超過頻度"];
const PERIOD = ["period", "T", "周期", "固有周期"];
const SA = [
  "Sa",
  "PSA",
  "spectral acceleration",
  "acceleration",
  "応答加速度",
  "加速度応答スペクトル",
  "加速度",
];

/** What a column's values are multiplied by, for each unit that it may have. A column with none is taken as it is. */
interface Units {
  readonly factor: (unit: string) => number | null;
  readonly wanted: string;
}

const matching = (pattern: RegExp, wanted: string): Units => ({
  factor: (unit) => (pattern.test(unit) ? 1 : null),
  wanted,
});
const YEARLY = /^(?:-|1?\/ ?(?:yr|years?|年)|per year|annual)$/i;
const IN_GAL: Units = { factor: galPer, wanted: "gal, g or m/s2" };
const PROBABILITY: Units = {
  factor: (unit) => (unit === "%" ? 0.01 : YEARLY.test(unit) ? 1 : null),
  wanted: "a probability for one year, as a fraction or in %",
};

function readPairs<Row>(
  table: Table,
  columns: readonly (readonly [Column, Units])[],
  rowOf: (x: number, y: number) => Row,
): CurveTable<Row> {
  const [xs, ys] = columns.map(([column, { factor, wanted }]) => {
    const scale = column.unit === null ? 1 : factor(column.unit);
    if (scale === null) {
      throw new FormatError(
        { ...table, line: table.headerLine },
        `the unit of "${column.heading}" is not known. Use ${wanted}.`,
      );
    }
    const { values, problems } = readNumbers(table, column);
    const [problem] = problems;
    if (!problem) return values.map((value) => value! * scale);
    const found = problem.text === "" ? "no value" : `"${problem.text.slice(0, 60)}"`;
    throw new FormatError(
      { ...table, line: problem.line },
      `"${column.heading}" has ${found} where a number should be. Fill it in, or remove the row.`,
    );
  });
  const rows = xs!.map((x, i) => rowOf(x, ys![i]!));
  return { file: table.file, rows, lines: table.rows.map(({ line }) => line), warnings: table.warnings };
}

/** Accelerations, each with its annual probability of exceedance, its return period or its annual rate. */
export function readHazardTable(bytes: Uint8Array, options: TableOptions): CurveTable<HazardRow> {
  const table = readTable(bytes, {
    ...options,
    headings: [...ACCELERATION, ...EXCEEDANCE, ...RETURN_PERIOD, ...RATE],
  });
  const levels = [requireColumn(table, ACCELERATION), IN_GAL] as const;
  const [period, rate] = findColumn(table, EXCEEDANCE)
    ? []
    : [findColumn(table, RETURN_PERIOD), findColumn(table, RATE)];
  if (period) {
    const years = matching(/^(?:y|yrs?|years?|年)$/i, "years");
    return readPairs(table, [levels, [period, years]], (acceleration, returnPeriod) => ({
      acceleration,
      returnPeriod,
    }));
  }
  if (rate) {
    return readPairs(table, [levels, [rate, matching(YEARLY, "1/year")]], (acceleration, value) => ({
      acceleration,
      exceedance: -Math.expm1(-value),
    }));
  }
  const column = requireColumn(table, [EXCEEDANCE[0]!, RETURN_PERIOD[0]!, RATE[1]!, ...EXCEEDANCE.slice(1)]);
  return readPairs(table, [levels, [column, PROBABILITY]], (acceleration, exceedance) => ({
    acceleration,
    exceedance,
  }));
}

export function readSpectrumTable(
  bytes: Uint8Array,
  options: TableOptions,
): CurveTable<{ period: number; sa: number }> {
  const table = readTable(bytes, { ...options, headings: [...PERIOD, ...SA] });
  const periods = [requireColumn(table, PERIOD), matching(/^(?:s|sec|秒)$/i, "s")] as const;
  const curve = readPairs(table, [periods, [requireColumn(table, SA), IN_GAL]], (period, sa) => ({
    period,
    sa,
  }));
  if (curve.rows.some(({ sa }) => sa > 30)) return curve;
  const doubt = `${table.file}: the spectrum stays under 30 gal. If it is in g or m/s2, head its column "Sa (g)" or "Sa (m/s2)".`;
  return { ...curve, warnings: [...curve.warnings, doubt] };
}

/** Runs a job, and points its complaints about a table that came from a file at that file's line. */
export async function atFileLines<T>(
  tables: readonly (readonly [Path, CurveTable<unknown> | undefined])[],
  job: () => Promise<T> | T,
): Promise<T> {
  try {
    return await job();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const [path, table] of tables) {
      if (!table || ![...path, "table"].every((key, i) => error.path[i] === key)) continue;
      const [row, key] = error.path.slice(path.length + 1);
      const subject = key ?? (row === undefined ? "the table" : "this row");
      throw new FormatError(
        { file: table.file, line: table.lines[Number(row)] },
        `${subject} ${error.fault}`,
      );
    }
    throw error;
  }
}
