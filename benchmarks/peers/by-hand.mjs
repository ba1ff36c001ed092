import { randomStream } from "@shinrai/prob";
import { footingTerms } from "./problems.mjs";

/** Plain Monte Carlo on the footing of 2 m as one would write it by hand: the share of samples that fail. */
export function footingByHand(samples, seed) {
  const stream = randomStream(seed);
  const { surcharge, weight } = footingTerms(2);
  const logSd = Math.sqrt(Math.log1p(0.257 ** 2));
  const logMean = Math.log(0.894) - logSd ** 2 / 2;
  const scale = (157.5 * Math.sqrt(6)) / Math.PI;
  const location = 450 - 0.5772156649015329 * scale;
  let failures = 0;
  for (let i = 0; i < samples; i++) {
    const phi = (42.8 + 2.8 * stream.normal()) * (1 + 0.01 * stream.normal()) * (Math.PI / 180);
    const tan = Math.tan(phi);
    const root = tan + Math.sqrt(1 + tan * tan);
    const nq = Math.exp(Math.PI * tan) * root * root;
    const capacity = surcharge * nq + weight * (nq - 1) * Math.tan(1.4 * phi);
    const load = 1000 + 100 * stream.normal() + location - scale * Math.log(-Math.log(stream.uniform()));
    if (Math.exp(logMean + logSd * stream.normal()) * capacity <= load) failures++;
  }
  return failures / samples;
}
