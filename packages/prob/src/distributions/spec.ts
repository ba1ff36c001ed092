// Types only, which is why the cycle with the families is harmless.
import type { BetaParameters } from "./beta.ts";
import type { ExponentialParameters } from "./exponential.ts";
import type { ShapeScale } from "./gamma.ts";
import type { TailParameters } from "./gev.ts";
import type { LocationScale } from "./location-scale.ts";
import type { LognormalParameters } from "./lognormal.ts";
import type { Moments } from "./parameters.ts";
import type { PeaksOverThreshold } from "./peaks-over-threshold.ts";
import type { Truncation } from "./truncated.ts";
import type { UniformParameters } from "./uniform.ts";

/** A distribution as plain data, the way a study file writes it: `{ dist: "gumbel", mean: 450, cov: 0.35 }`. */
export type DistributionSpec =
  | ({ readonly dist: "normal" } & Moments)
  | ({ readonly dist: "lognormal" } & LognormalParameters)
  | ({ readonly dist: "gumbel" } & LocationScale)
  | ({ readonly dist: "uniform" } & UniformParameters)
  | ({ readonly dist: "exponential" } & ExponentialParameters)
  | ({ readonly dist: "gamma" | "weibull" } & ShapeScale)
  | ({ readonly dist: "beta" } & BetaParameters)
  | ({ readonly dist: "gev" | "generalisedPareto" } & TailParameters)
  | ({ readonly dist: "peaksOverThreshold" } & PeaksOverThreshold)
  | ({ readonly dist: "truncated"; readonly of: DistributionSpec } & Truncation)
  | { readonly dist: "maximum"; readonly of: DistributionSpec; readonly n: number };
