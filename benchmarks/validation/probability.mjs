import * as prob from "@shinrai/prob";
import { figure, figures } from "./compare.mjs";

function tokyo() {
  const peaks = { threshold: 11.86, scale: 44.43, shape: 0.067, exceedances: 95, recordYears: 396 };
  const century = prob.peaksOverThreshold({ ...peaks, years: 100 });
  return {
    title: "Tokyo's peak acceleration",
    about: "From the report: 95 peaks over 11.86 gal in 396 years, with σ = 44.43 and ξ = 0.067.",
    figures: [
      figure("100-year level, gal", prob.peaksOverThreshold(peaks).inverseSurvival(0.01), {
        published: "169",
        recomputed: "169.197",
      }),
      figure("100-year maximum: median, gal", century.quantile(0.5), { recomputed: "189.79" }),
      ...figures(["its mean / 169", "its sd / 169"], [century.mean / 169, century.sd / 169], {
        recomputed: "1.214 0.459",
        within: 0.01,
      }),
    ],
  };
}

function averaging() {
  const layers = [
    [4, 1],
    [10, 1],
    [14, 1],
    [4, 0.5],
    [2, 0.5],
    [4.8, 0.5],
  ];
  return {
    title: "Spatial averaging",
    about:
      "From the report. Γ scales the sd of an average over L, and Λ² the variance of the mean of n measurements.",
    figures: [
      ...figures(
        layers.map(([length, distance]) => `Γ, L = ${length} m, θ = ${distance} m`),
        layers.map(([length, distance]) => Math.sqrt(prob.varianceReduction(length, distance))),
        { published: "0.614 0.424 0.364 0.468 0.614 0.432" },
      ),
      ...figures(
        ["Λ², n = 10 in 1 m, θ = 0.4 m", "Λ², n = 20 in 2 m"],
        [prob.measurementVarianceReduction(10, 1, 0.4), prob.measurementVarianceReduction(20, 2, 0.4)],
        { published: "0.512 0.323", recomputed: "0.51195 0.32303" },
      ),
    ],
  };
}

function closedForms() {
  const gumbel = prob.gumbel({ location: 10, scale: 2 });
  const wide = prob.lognormal({ mean: 1, sd: 1 });
  const field = prob.randomField({
    dist: "lognormal",
    mean: 2e-5,
    sd: 1.6e-5,
    autocorrelationDistance: 1,
    grid: { x: { count: 2, spacing: 1 } },
  });
  const rows = [
    ["Φ(−9)", prob.normalCdf(-9), "1.128588e-19"],
    ["ln Φ(−40)", prob.normalLogCdf(-40), "-804.608442"],
    ["Φ⁻¹(1e-17)", prob.normalQuantile(1e-17), "-8.493793"],
    [
      "5% fractile of a lognormal, 300 ± 30",
      prob.lognormal({ mean: 300, sd: 30 }).quantile(0.05),
      "253.3396",
    ],
    ["mean of a Gumbel of location 10 and scale 2", gumbel.mean, "11.154431"],
    ["its sd", gumbel.sd, "2.565100"],
    [
      "ρ in normal space for two lognormals, 1 ± 1, with ρ = 0.5",
      prob.nataf({ a: wide, b: wide }, [["a", "b", 0.5]]).normalCorrelation[0][2],
      "0.584963",
    ],
    ["ρ of a lognormal field of COV 0.8, where its logarithm's is 1/e", field.correlation(1), "0.311876"],
  ];
  return {
    title: "Tails, moments and correlation",
    about: "Closed forms.",
    figures: rows.map(([name, ours, recomputed]) => figure(name, ours, { recomputed })),
  };
}

export const probability = () => ({ title: "Probability", cases: [tokyo(), averaging(), closedForms()] });
