// What the calibration sections' schemas share.
import * as z from "zod";
import { fileName, formula } from "../schema/fields.ts";

export const positive = (description: string) => z.number().gt(0).describe(description);

export const targetBeta = (fallback: string) =>
  positive(`Default: the study's targetBeta, or else ${fallback}.`).max(8).optional();

export const confidence = z.number().min(0.5).max(0.999).describe("Default 0.95.").optional();

/** The keys that settle how a table is read, where the file itself leaves it open. */
export const tableFields = {
  sheet: z.string().describe("The sheet of a workbook.").optional(),
  header: z.int().min(1).describe("The line that holds the headings.").optional(),
  delimiter: z.string().describe("What separates the cells.").optional(),
  decimal: z.enum([".", ","]).describe("The decimal mark, where that is ambiguous.").optional(),
  encoding: z.string().describe("Such as shift_jis.").optional(),
};

export const loadTestFields = {
  file: fileName("A table of load tests, with measured and predicted capacities"),
  measured: z
    .string()
    .describe("The heading of the measured capacities. Default: measured, or the like.")
    .optional(),
  predicted: z
    .string()
    .describe("The heading of the predictions. Default: predicted, or the like.")
    .optional(),
  ...tableFields,
};

export const lrfdLoads = z
  .strictObject({
    deadToLive: z.number().min(0).describe("Nominal dead over nominal live load. Default 2."),
    deadFactor: positive("Default 1.25."),
    liveFactor: positive("Default 1.75."),
    deadBias: positive("Mean over nominal. Default 1.05."),
    liveBias: positive("Mean over nominal. Default 1.15."),
    deadCov: z.number().min(0).describe("Default 0.1."),
    liveCov: z.number().min(0).describe("Default 0.3."),
  })
  .partial()
  .meta({ id: "lrfdLoads", description: "The lognormal dead and live loads of LRFD, and their factors." })
  .optional();

export const modelErrorSchema = z
  .union([
    z.string(),
    z.strictObject({ bias: formula("The mean of measured over predicted."), cov: formula("Its COV.") }),
  ])
  .describe("Measured over predicted resistance: { bias, cov }, or the name of a variable.");

export const loadTestVariableSchema = z.strictObject({
  dist: z
    .literal("loadTests")
    .describe(
      "A lognormal model error, fitted to a table of load tests. Its characteristic value is 1 by default.",
    ),
  ...loadTestFields,
  groupBy: z.string().describe("The heading of the column that group is in.").optional(),
  group: z.union([z.string(), z.number()]).describe("Takes only the tests of this group.").optional(),
  fit: z
    .enum(["moments", "logarithms", "lowerTail"])
    .describe("What the lognormal is fitted to. Default moments.")
    .optional(),
});
