import * as geotech from "@shinrai/geotech";
import type { Arithmetic, Model } from "@shinrai/reliability";

/** Sums on a model's inputs or results go through these, since the numbers may be ones that are being traced. */
export type Sums = Readonly<Record<"plus" | "minus" | "times", (a: number, b: number) => number>>;

export const PLAIN_SUMS: Sums = { plus: (a, b) => a + b, minus: (a, b) => a - b, times: (a, b) => a * b };

const copies = new WeakMap<Arithmetic, Promise<typeof geotech>>();

function traceableCopy(arithmetic: Arithmetic): Promise<typeof geotech> {
  if (!copies.has(arithmetic))
    copies.set(
      arithmetic,
      import("@shinrai/geotech/traceable").then(({ withArithmetic }) => withArithmetic(arithmetic)),
    );
  return copies.get(arithmetic)!;
}

/**
 * A model's `evaluate`, and with it the `traceable` that puts it on the vector engine. This is for mechanics with no
 * search in them. `build` gets @shinrai/geotech itself for the one, and a copy that can be traced for the other.
 */
export function closedForm<Inputs>(
  build: (mechanics: typeof geotech, sums: Sums) => Model<Inputs>["evaluate"],
): Pick<Model<Inputs>, "evaluate" | "traceable"> {
  return {
    evaluate: build(geotech, PLAIN_SUMS),
    async traceable(arithmetic) {
      const sums = { plus: arithmetic["+"], minus: arithmetic["-"], times: arithmetic["*"] };
      return build(await traceableCopy(arithmetic), sums as Sums);
    },
  };
}
