import type { ModelDescription } from "@shinrai/study";
import { code, paragraphs, plain, slugOf, table } from "./markdown.ts";

function section({ type, description, source, inputs, outputs }: ModelDescription): string[] {
  return [
    `## ${type}`,
    plain(description),
    `Source: ${plain(source)}`,
    table(
      ["input", "unit", "meaning"],
      Object.entries(inputs).map(([name, { unit, description, required, choices }]) => [
        code(name) + (required ? "&nbsp;\\*" : ""),
        plain(unit),
        plain(description) + (choices ? ` One of ${choices.map(code).join(", ")}.` : ""),
      ]),
    ),
    table(
      ["output", "unit", "meaning"],
      Object.entries(outputs).map(([name, { unit, description, needs }]) => [
        code(name),
        plain(unit),
        plain(description) + (needs ? ` Needs ${code(needs)}.` : ""),
      ]),
    ),
  ];
}

export const modelsPage = (models: readonly ModelDescription[]): string =>
  paragraphs(
    "# Models",
    "Made from the list that `shinrai models` prints. Every numeric input may be a formula, and \\* marks those that must be given. " +
      "A formula reads an output as `name.output`. [Mechanics](./mechanics.md) has the formulas.",
    table(
      ["type", "gives"],
      models.map(({ type, description }) => [`[${code(type)}](#${slugOf(type)})`, plain(description)]),
    ),
    ...models.flatMap(section),
  );
