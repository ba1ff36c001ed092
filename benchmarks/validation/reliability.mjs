import { normal } from "@shinrai/prob";
import { analyse, contributionsFromBetas, orthogonalArrayAnova } from "@shinrai/reliability";
import { PUBLIC_PROBLEMS } from "../problems.mjs";
import { figure, figures } from "./compare.mjs";

/** Four standard errors at the default COV of 0.02. */
const SAMPLED = 0.08;

async function publicProblems() {
  const rows = [];
  for (const { id, pf, problem } of PUBLIC_PROBLEMS)
    rows.push(
      figure(`${id}: pf`, (await analyse(problem)).pf, { recomputed: pf.toExponential(2), within: SAMPLED }),
    );
  return {
    title: "Public reliability problems",
    about:
      "From TNO's reliability problem repository, as collected in otbenchmark. Each pf is by closed form or quadrature, since a few of those published are up to 2% out. Ours is `auto` with its defaults, which samples to a COV of 2%.",
    figures: rows,
  };
}

async function traps() {
  const N = (mean, sd) => normal({ mean, sd });
  const standard = (limitState) => ({ variables: { x: N(0, 1), y: N(0, 1) }, limitState });
  const root = { variables: { x: N(2, 1) }, limitState: "sqrt(x) - 0.5" };
  const failing = { variables: { R: N(2, 1), S: N(4, 1) }, limitState: "R - S" };
  const [saddle, flat] = [standard("3 - y - 0.5 * x^2"), standard("3 - x * y")];
  const beta = async (name, problem, recomputed) =>
    figure(`${name}: β by FORM`, (await analyse(problem, { method: "form" })).regions[0].beta, {
      recomputed,
    });
  const pf = async (name, problem, recomputed, options) =>
    figure(`${name}: pf`, (await analyse(problem, options)).pf, { recomputed, within: SAMPLED });
  const unfailing = await analyse(standard("5 - x"), { method: "mcs", samples: 10_000 });
  return {
    title: "Cases that mislead a method",
    about: "Closed forms and quadrature. Unless given, x and y are standard normal.",
    figures: [
      await beta("R − S, 2 ± 1 and 4 ± 1, whose mean fails", failing, "-1.4142"),
      await pf("the same", failing, "0.921"),
      await beta("5 − x − y", standard("5 - x - y"), "3.5355"),
      await beta("3 − y − x²/2, with a saddle at (0, 3)", saddle, "2.2361"),
      await pf("the same", saddle, "0.0298"),
      await beta("3 − x·y, flat at the mean", flat, "2.4495"),
      await pf("the same", flat, "9.82e-3"),
      await pf("√x − 0.5, x = 2 ± 1, NaN counted as failed", root, "0.0401", { onNaN: "fail" }),
      await pf("the same, NaN counted as safe", root, "0.0173", { onNaN: "safe" }),
      figure("5 − x, no failure in 10,000 samples: 95% bound on pf", unfailing.ci95[1], {
        recomputed: "2.9953e-4",
      }),
    ],
  };
}

async function ranking() {
  const betas = [0.992, 3.23, 0.981, 0.938, 2.49, 1.07];
  const found = contributionsFromBetas(0.981, Object.fromEntries(betas.map((beta, i) => [`x${i}`, beta])));
  const weights = { a: 3, b: 2, c: 1 };
  const anova = await orthogonalArrayAnova(Object.keys(weights), (ignored) =>
    ignored.reduce((sum, name) => sum - weights[name], 6),
  );
  return {
    title: "Which uncertainty matters",
    about:
      "The report's normalised contributions, for a pile with β = 0.981; and the ANOVA of 3a + 2b + c, whose shares are 9, 4 and 1 fourteenths.",
    figures: [
      ...figures(
        betas.map((beta) => `contribution, β₋ᵢ = ${beta}`),
        Object.values(found).map(({ normalised }) => normalised),
        {
          published: "0.012 0.496 0.000 -0.052 0.462 0.083",
          recomputed: "0.0120 0.4933 0.0000 -0.0510 0.4591 0.0866",
          why: "We start from the βs as printed, which are rounded.",
        },
      ),
      ...figures(
        anova.factors.map(({ name }) => `ANOVA share of ${name}`),
        anova.factors.map(({ share }) => share),
        { recomputed: "0.6429 0.2857 0.0714" },
      ),
    ],
  };
}

export const reliability = async () => ({
  title: "Reliability methods",
  cases: [await publicProblems(), await traps(), await ranking()],
});
