import type { BiasResult } from "@shinrai/study";
import { code, type Contents } from "../../page/blocks.ts";
import type { Words } from "../../wording/words.ts";
import { answerChapter, assumptionsChapter, commandLine, formulasChapter, inputsChapter, repeatChapter } from "../frame.ts";
import { biasInputs, calibrationPart } from "./load-tests.ts";

export function biasReport(result: BiasResult, t: Words): Contents {
  const part = calibrationPart(result, t);
  return {
    heading: t("Resistance factor from load tests", "載荷試験に基づく抵抗係数の算定"),
    title: result.file,
    version: result.version,
    chapters: [
      answerChapter(part.answer, result.warnings, t),
      inputsChapter(biasInputs(result, t), t),
      assumptionsChapter(result.notes, t),
      formulasChapter(part.formulas, t),
      part,
      repeatChapter(result, [], [code(commandLine(result, [result.file]))], t),
    ],
  };
}
