import type { MotionResult } from "@shinrai/study";
import { pointsOf, thinned } from "../../figures/series.ts";
import { type Blocks, type Contents, figure, keyFigures } from "../../page/blocks.ts";
import { numbers, table } from "../../page/table.ts";
import { asGiven, digits, percent, rough, usual, whole } from "../../wording/numbers.ts";
import { type Glossary, lookUp, type Words } from "../../wording/words.ts";
import { commandLine } from "../command-line.ts";
import {
  answerChapter,
  assumptionsChapter,
  factTable,
  formulasChapter,
  inputsChapter,
  repeatChapter,
} from "../frame.ts";

const GAL_PER_G = 980.665;
const FORMATS: Glossary = {
  knet: ["K-NET or KiK-net", "K-NET・KiK-net 形式"],
  at2: ["PEER AT2", "PEER AT2 形式"],
  table: ["table", "表形式"],
};

function spectrumBlocks({ spectrum, damping, waveform }: MotionResult, t: Words): Blocks {
  const period = t("Period (s)", "固有周期 (s)");
  const sorted = thinned(
    spectrum.filter((point) => point.period > 0).sort((a, b) => a.period - b.period),
    500,
  );
  const panel = (key: "sa" | "sv" | "sd", label: string) => ({
    width: 222,
    x: { label: period, log: true },
    y: { label, include: [0] },
    series: [
      {
        points: pointsOf(sorted, (point) => [point.period, point[key]]),
        line: "solid",
        marker: sorted.length < 12 ? "dot" : undefined,
      } as const,
    ],
  });
  const caption = t(
    `Response spectra at ${percent(damping)} damping`,
    `応答スペクトル（減衰定数 ${percent(damping)}）`,
  );
  return [
    figure(t("The record", "加速度時刻歴波形"), {
      width: 670,
      height: 180,
      x: { label: t("Time (s)", "時間 (s)"), include: [0] },
      y: { label: t("Acceleration (gal)", "加速度 (gal)") },
      series: [{ points: waveform, line: "solid", weight: 0.7 }],
    }),
    figure(
      caption,
      panel("sa", t("Acceleration Sa (gal)", "擬似加速度 Sa (gal)")),
      panel("sv", t("Velocity Sv (cm/s)", "擬似速度 Sv (cm/s)")),
      panel("sd", t("Displacement Sd (m)", "変位 Sd (m)")),
    ),
    table("spectrum", caption, spectrum, [
      numbers(period, (point) => point.period, asGiven),
      numbers("Sa (gal)", ({ sa }) => sa),
      numbers("Sa (g)", ({ sa }) => sa / GAL_PER_G, rough),
      numbers("Sv (cm/s)", ({ sv }) => sv, rough),
      numbers("Sd (m)", ({ sd }) => sd, rough),
    ]),
  ];
}

export function motionReport(result: MotionResult, t: Words): Contents {
  const { file, samples, dt, pga, pgaTime, pgv, spectrum } = result;
  const strongest = spectrum.toSorted((a, b) => b.sa - a.sa)[0];
  const [inG, when] = [rough(pga / GAL_PER_G), usual(pgaTime)];
  const answer = keyFigures(
    {
      label: t("Peak acceleration", "最大加速度"),
      value: `${usual(pga)} gal`,
      detail: t(`${inG} g, at ${when} s`, `${inG} g、時刻 ${when} s`),
    },
    { label: t("Peak velocity", "最大速度"), value: `${rough(pgv)} cm/s` },
    !!strongest && {
      label: t("Largest Sa at the periods listed", "加速度応答の最大値（計算した周期のうち）"),
      value: `${usual(strongest.sa)} gal`,
      detail: `T = ${usual(strongest.period)} s`,
    },
  );
  const record = factTable(
    "record",
    t("The record", "地震記録の諸元"),
    [
      [t("File", "ファイル"), file],
      [t("Format", "形式"), lookUp(FORMATS, result.format, t)],
      [t("Samples", "データ数"), samples, whole],
      [t("Step (s)", "時間刻み (s)"), dt, digits(6)],
      [t("Duration (s)", "記録長 (s)"), samples * dt],
      [t("Damping ratio", "減衰定数"), result.damping, asGiven],
    ],
    t,
  );
  const formula = {
    subject: t("Response spectrum", "応答スペクトル"),
    lines: [
      "ü + 2 h ω u̇ + ω^{2} u = −a(t),  ω = 2π / T",
      "S_{d} = max |u|,  S_{v} = ω S_{d},  S_{a} = ω^{2} S_{d}",
    ],
    source: t(
      "An elastic oscillator of period T and damping ratio h, from rest. Sv and Sa are the pseudo-velocity and pseudo-acceleration.",
      "固有周期 T、減衰定数 h の弾性 1 自由度系の静止状態からの応答。Sv、Sa は擬似速度・擬似加速度である。",
    ),
  };
  return {
    heading: t("Earthquake record", "地震記録の応答スペクトル"),
    title: file,
    description: result.description ?? undefined,
    version: result.version,
    chapters: [
      answerChapter([answer], result.warnings, t),
      inputsChapter([record], t),
      assumptionsChapter(result.notes.map(t.said), t),
      formulasChapter([formula], t),
      { title: t("Waveform and spectra", "波形と応答スペクトル"), blocks: spectrumBlocks(result, t) },
      repeatChapter(result, [], [commandLine(result, [file], { damping: result.damping })], t),
    ],
  };
}
