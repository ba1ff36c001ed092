import { lognormal } from "@shinrai/prob";
import {
  annualRisk,
  artificialMotions,
  ASSUMED_HAZARD,
  medianAcceleration,
  pierRisk,
} from "@shinrai/seismic";
import { figure, figures } from "./compare.mjs";

function hazardAndRisk() {
  const table = [40, 20_000].map((acceleration) => ({
    acceleration,
    exceedance: 0.01 * (acceleration / 200) ** -2.5,
  }));
  const { pf } = annualRisk({ hazard: { table }, fragilities: { collapse: { median: 800, logSd: 0.4 } } });
  return {
    title: "Hazard and risk",
    about:
      "The risk is for a hazard of 0.01·(a/200)^−2.5 and a lognormal fragility of median 800 gal and log-sd 0.4, which has a closed form.",
    figures: [
      figure("annual pf", pf, { recomputed: "5.1523e-4" }),
      figure("Kawashima's law, ground II, M 7 at 20 km, gal", medianAcceleration({ ground: "II" }, 7, 20), {
        recomputed: "307.66",
      }),
      figure(
        "the steel pier's 367 ± 178 gal exceeds 600 gal",
        lognormal({ mean: 367, sd: 178 }).survival(600),
        { recomputed: "0.097" },
      ),
    ],
  };
}

const PIERS = [
  [1964, "1.6e-3", "alpha3 alpha4 Vc", "84 7.3 3.2"],
  [1990, "2.2e-4", "alpha4 alpha3 deltaPd", "74 11 8.0"],
  [1996, "1.7e-5", "H CR deltaPd alpha3 alpha4", "35 33 11 9.5 3.6"],
];

async function rcPiers() {
  const why =
    "The paper gives each pier's shear strength, but not its other properties, the variables' scatter or its sources for Osaka. Ours are assumed and not tuned, so the two can be compared in kind only. Our risks are far higher, and H weighs more: the assumed 1964 pier fails in shear below 100 gal, which the made-up sources give often.";
  // The motions that each pier would make for itself, made once.
  const { motions: records } = await artificialMotions(
    { spectrum: { ground: "II" }, count: 100 },
    { seed: 1 },
  );
  const rows = [];
  for (const [pier, pf, leading, published] of PIERS) {
    const { ranking, ...risk } = await pierRisk({ pier, hazard: ASSUMED_HAZARD, records, scaling: "suite" });
    const ours = leading.split(" ").map((name) => ranking.uncertainties.find((one) => one.name === name));
    rows.push(
      figure(`**${pier}**: annual pf`, risk.pf, { published: pf, why }),
      figure(
        `the leading uncertainty (ours has ${(100 * ranking.uncertainties[0].share).toFixed(0)}%)`,
        ranking.uncertainties[0].name,
        { published: ours[0].name, why },
      ),
      ...figures(
        ours.map(({ name, description }) => `% share of ${name}, ${description}`),
        ours.map(({ share }) => 100 * share),
        { published, why },
      ),
    );
  }
  return {
    title: "RC piers of three codes",
    about:
      "The example `rc-pier`, for each code, beside the RC pier paper's ranking. As in the paper, risk falls with each code, the oldest pier fails in shear, material scatter hardly matters, and the newest pier is led by H and governed by residual displacement. Unlike the paper's, our 1990 pier fails in shear, and displacement never governs our 1996 pier.",
    figures: rows,
  };
}

export const earthquakes = async () => ({ title: "Earthquakes", cases: [hazardAndRisk(), await rcPiers()] });
