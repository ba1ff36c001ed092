import type * as Geotech from "@shinrai/geotech";
import type { Arithmetic, Model } from "@shinrai/reliability";

const loaded = new WeakMap<Arithmetic, Promise<typeof Geotech>>();

/**
 * A model's `traceable`, which puts it on the vector engine. It is for mechanics with no search or iteration in
 * them, and `pick` gives the model's `evaluate` out of a copy of @shinrai/geotech that can be traced.
 */
export function closedForm<Inputs>(
  pick: (geotech: typeof Geotech) => Model<Inputs>["evaluate"],
): Model<Inputs>["traceable"] {
  return async (arithmetic) => {
    if (!loaded.has(arithmetic)) {
      const copy = import("@shinrai/geotech/traceable").then(({ withArithmetic }) =>
        withArithmetic(arithmetic),
      );
      loaded.set(arithmetic, copy);
    }
    return pick(await loaded.get(arithmetic)!);
  };
}
