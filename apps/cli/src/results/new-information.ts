import type { StudyResult } from "@shinrai/study";
import { count, factor, fixed, significant } from "../terminal/numbers.ts";
import { bulleted, table } from "../terminal/table.ts";

type Of<Key extends keyof StudyResult> = NonNullable<StudyResult[Key]>;

export function updatingText(result: Of<"updating">): string[] {
  const { prior, posterior, tests, designPhi, effectiveSamples } = result;
  const row = (label: string, show: (state: typeof prior) => string): string[] => [
    label,
    show(prior) || "–",
    show(posterior) || "–",
  ];
  const moments = ({ mean, sd }: typeof prior.siteMean): string => `${fixed(mean)} ± ${fixed(sd)}`;
  const held = tests.filter((test) => test.held).length;
  const method =
    effectiveSamples === null
      ? "conjugate"
      : `by sampling, effective sample size ${count(Math.round(effectiveSamples))}`;
  return [
    `The site after its load tests (${held} held, ${tests.length - held} taken to failure); ${method}`,
    ...table(
      ["", "prior", "posterior"],
      [
        row("site's mean of measured/predicted", ({ siteMean }) => moments(siteMean)),
        row("an untested pile's", ({ nextPile }) => moments(nextPile)),
        ...(designPhi === null ? [] : [row(`β at φ = ${factor(designPhi)}`, ({ beta }) => fixed(beta))]),
        row(`φ for β = ${result.targetBeta}`, ({ phi }) => factor(phi)),
      ],
    ),
    ...bulleted("Notes on the update", result.notes),
  ];
}

export function numberOfTestsText(result: Of<"numberOfTests">): string[] {
  const { counts, confidence, needed, precision } = result;
  const level = (share: number): string => `${significant(100 * share, 3)}%`;
  const rows = counts.map(({ n, mean, low, high, justified }) => [
    String(n),
    fixed(mean),
    fixed(low),
    fixed(high),
    fixed(justified) || "none",
  ]);
  return [
    `Estimating a factor of ${factor(result.factor)} from n load tests`,
    ...table(
      ["n", "mean estimate", level(1 - confidence), level(confidence), `justified at ${level(confidence)}`],
      rows,
      "r",
    ),
    ...(needed === null
      ? []
      : [
          `  To fix it within ±${level(precision)} with ${level(confidence)} confidence takes ${count(needed)} tests.`,
        ]),
    ...bulleted("Notes on the number of tests", result.notes),
  ];
}

export function boringsText({ plans, bestPhi, targetBeta, notes }: Of<"borings">): string[] {
  const distances = [...new Set(plans.map(({ distance }) => distance))];
  const rows = [...new Set(plans.map((plan) => plan.count))].map((n) => [
    String(n),
    ...distances.map((distance) =>
      fixed(plans.find((plan) => plan.count === n && plan.distance === distance)!.phi, 3),
    ),
  ]);
  return [
    `φ for β = ${targetBeta} by the borings and their distance; with the ground known it is ${fixed(bestPhi, 3)}`,
    ...table(["borings", ...distances.map((distance) => `${significant(distance)} m`)], rows, "r"),
    ...bulleted("Notes on the borings", notes),
  ];
}
