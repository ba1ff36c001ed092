import type { BiasResult } from "@shinrai/study";
import type { Contents } from "../../page/blocks.ts";
import type { Words } from "../../wording/words.ts";
import { commandLine } from "../command-line.ts";
import {
  answerChapter,
  assumptionsChapter,
  formulasChapter,
  inputsChapter,
  repeatChapter,
} from "../frame.ts";
import { calibrationPart } from "./load-tests.ts";

export function biasReport(result: BiasResult, t: Words): Contents {
  const part = calibrationPart(result, t);
  const {
    columns: { measured, predicted, groupBy },
    targetBeta,
    loads,
    oldCode,
    confidence,
  } = result;
  const settings = {
    measured,
    predicted,
    group: groupBy,
    beta: targetBeta,
    ...loads,
    safetyFactor: oldCode?.safetyFactor,
    confidence,
    seed: result.seed,
  };
  return {
    heading: t("Resistance factor from load tests", "載荷試験に基づく抵抗係数の算定"),
    title: result.file,
    version: result.version,
    chapters: [
      answerChapter(part.answer, result.warnings, t),
      inputsChapter(part.inputs ?? [], t),
      assumptionsChapter(result.notes.map(t.said), t),
      formulasChapter(part.formulas, t),
      part,
      repeatChapter(
        result,
        [[t("Seed", "乱数シード"), String(result.seed)]],
        [commandLine(result, [result.file], settings)],
        t,
      ),
    ],
  };
}
