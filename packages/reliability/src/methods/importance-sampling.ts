import { sampleAdaptively, settleDesignPoints } from "../auto/adaptive-sampling.ts";
import { survey } from "../auto/survey.ts";
import { FARTHEST_SAMPLED, fromSample } from "../design-point/design-point.ts";
import { findDesignPoints } from "../design-point/find.ts";
import { fails } from "../design-point/gradient-free.ts";
import type { Run } from "../evaluation/run.ts";
import { centresByRounds, mixtureAbout } from "../sampling/rounds.ts";
import { judgeSampling, sample } from "../sampling/sample.ts";
import { norm, zeros } from "../vector.ts";
import { drawPilot } from "./auto.ts";

async function samplePlainly(run: Run, reason: string, cap = 1e6): Promise<void> {
  run.notes.push(`The samples were drawn plainly, as ${reason}.`);
  judgeSampling(run, await sample(run, null, "plain", run.options.samples ?? cap));
}

async function fromAdaptedMixture(run: Run): Promise<void> {
  const { search, density } = await survey(run, await drawPilot(run));
  if (density.isEmpty) return samplePlainly(run, "no failure region was found to fit a density to");
  const sampled = await sampleAdaptively(run, density, await density.adapt(), "adapted");
  judgeSampling(run, sampled);
  await settleDesignPoints(run, search, sampled.tally.likeliest);
  run.notes.push("The samples came from a Gaussian mixture adapted to the failure regions.");
}

export async function runImportanceSampling(run: Run): Promise<void> {
  const { density = "designPoints" } = run.options;
  if (density === "mixture") return fromAdaptedMixture(run);

  const found = density === "designPoints" ? await findDesignPoints(run) : undefined;
  if (typeof found === "string")
    run.warnings.push(`${found} The samples were centred by gradient-free rounds instead.`);
  if (Array.isArray(found)) run.designPoints = found;
  if (fails((await run.g([zeros(run.space.size)]))[0]!))
    return samplePlainly(run, "g ≤ 0 at the medians already", Infinity);

  const centres = Array.isArray(found) ? found : await centresByRounds(run);
  if (centres.length === 0) return samplePlainly(run, "no round found a failed point to centre on");
  if (centres[0]!.beta > FARTHEST_SAMPLED)
    return samplePlainly(run, "the design point is too remote to sample");
  run.designPoints = centres;
  const sampled = await sample(run, mixtureAbout(centres), "centred");
  judgeSampling(run, sampled);

  const { likeliest } = sampled.tally;
  const kind = Array.isArray(found)
    ? "design point(s) from FORM"
    : "likeliest failed point(s) of earlier rounds";
  run.notes.push(
    `The samples were centred on ${centres.length} ${kind}. A failure region far from these would be missed.`,
  );
  if (Array.isArray(found)) return;
  if (likeliest && norm(likeliest) < centres[0]!.beta)
    run.designPoints = [fromSample(likeliest), ...centres.slice(1)];
  if (run.space.size > 15) {
    run.warnings.push(
      "With so many variables a single sample is a poor centre, and the interval may be too narrow. Use the auto method.",
    );
  }
}
