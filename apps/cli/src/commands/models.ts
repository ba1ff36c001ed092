import { describeModels, type ModelDescription, nearestName } from "@shinrai/study";
import { printJson, printLines } from "../terminal/print.ts";
import { table } from "../terminal/table.ts";
import { UsageError } from "../usage-error.ts";
import { type AddCommand, JSON_FLAG } from "./command.ts";

function modelText({ type, description, source, inputs, outputs }: ModelDescription): string[] {
  const inputRows = Object.entries(inputs).map(([name, { required, unit, description: help, choices }]) => [
    required ? `${name} *` : name,
    unit,
    choices ? `${help} One of ${choices.join(", ")}.` : help,
  ]);
  const outputRows = Object.entries(outputs).map(([name, { unit, description: help, needs }]) => [
    name,
    unit,
    needs ? `${help} Needs ${needs}.` : help,
  ]);
  return [
    `${type}: ${description}`,
    source,
    "",
    ...table(["input (* required)", "unit", ""], inputRows, "lll"),
    "",
    ...table(["output", "unit", ""], outputRows, "lll"),
  ];
}

export const addModels: AddCommand = (program) =>
  program
    .command("models")
    .description("list the built-in mechanics, or show one's inputs and outputs")
    .argument("[type]", "a model's type")
    .option(...JSON_FLAG)
    .addHelpText("after", "\nExample:\n  shinrai models footing")
    .action((typed: string | undefined, flags: { json?: boolean }) => {
      const all = describeModels();
      const models = all.filter(
        ({ type }) => typed === undefined || type.toLowerCase() === typed.toLowerCase(),
      );
      if (models.length === 0) {
        const nearest = nearestName(
          typed!,
          all.map(({ type }) => type),
        );
        throw new UsageError(
          `There is no model "${typed}". ${nearest ? `Did you mean "${nearest}"? ` : ""}"shinrai models" lists them.`,
        );
      }
      if (flags.json) printJson({ models });
      else
        printLines(
          typed === undefined
            ? table(
                ["type", ""],
                models.map(({ type, description }) => [type, description]),
                "ll",
              )
            : modelText(models[0]!),
        );
    });
