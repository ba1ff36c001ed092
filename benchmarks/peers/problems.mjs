// Each problem as Shinrai takes it, and as the peers do. `lines` are assignments that end in g, which NumPy and
// OpenTURNS both read. In them everything that does not vary is worked out beforehand, as a careful user would.
import * as geotech from "@shinrai/geotech";
import { withArithmetic } from "@shinrai/geotech/traceable";
import { distribution } from "@shinrai/prob";

const N = (mean, sd) => ({ dist: "normal", mean, sd });
const LN = (mean, sd) => ({ dist: "lognormal", mean, sd });
const numbered = (specs) => Object.fromEntries(specs.map((spec, i) => [`x${i + 1}`, spec]));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));

let traced;
const model = (evaluate, outputs, more) => ({
  type: evaluate.name,
  outputs,
  evaluate,
  traceable: async (arithmetic) => (traced ??= withArithmetic(arithmetic))[evaluate.name],
  ...more,
});

export const footingModel = model(geotech.footing, ["capacity"], {
  staged: { varying: ["frictionAngle"], prepare: geotech.footingOfGeometry },
});

function both(name, specs, own, peer) {
  const variables = Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, distribution(spec)]));
  return { name, problem: { variables, ...own }, peer: { variables: specs, ...peer } };
}

const formula = (name, specs, g, more) =>
  both(name, specs, { limitState: g }, { lines: [["g", g]], ...more });

export const RP8 = formula(
  "RP8",
  numbered([...times(4, () => LN(120, 12)), LN(50, 10), LN(40, 8)]),
  "x1 + x4 + 2*(x2 + x3) - 5*(x5 + x6)",
);

/** The factors of Nq and of Nγ for a square footing of this width, 0.8 m deep in sand of 20 kN/m³. */
export const footingTerms = (width) => ({
  surcharge: (width ** 2 * (1 + 0.24 / width) * 16) / Math.cbrt(1.6),
  weight: (width ** 3 * 6) / Math.cbrt(width),
});

/** examples/footing.yaml. */
export function footing(width) {
  const { surcharge, weight } = footingTerms(width);
  const inputs = { width, depth: 0.8, unitWeight: 20, frictionAngle: { formula: "(42.8 + dPhi) * dS" } };
  return both(
    "footing",
    {
      dS: N(1, 0.01),
      dPhi: N(0, 2.8),
      dRu: LN(0.894, 0.894 * 0.257),
      dead: N(1000, 100),
      live: { dist: "gumbel", mean: 450, sd: 157.5 },
    },
    {
      models: { footing: { model: footingModel, inputs } },
      limitState: "dRu * footing.capacity - dead - live",
    },
    {
      lines: [
        ["phi", `(42.8 + dPhi) * dS * ${Math.PI / 180}`],
        ["t", "tan(phi)"],
        ["r", "t + sqrt(1 + t*t)"],
        ["nq", `exp(${Math.PI} * t) * r * r`],
        ["g", `dRu * (${surcharge} * nq + ${weight} * (nq - 1) * tan(1.4 * phi)) - dead - live`],
      ],
    },
  );
}

/** examples/pier.yaml, on twelve bored piles in an earthquake: push-in, uplift and sway in series. */
function pier() {
  const pile = { diameter: 1.2, bendingStiffness: 2.5e7 * 0.1018 };
  const kHAtOne = geotech.jraSubgradeReaction({ ...pile, n: 1, situation: "earthquake" }).kH;
  const layers = [
    { bottom: 10, soil: "clay", friction: 0, n: 2 },
    { bottom: 24, soil: "clay", n: { formula: "N2" } },
    { bottom: 28, soil: "sand", n: { formula: "N3" } },
    { bottom: 30, soil: "sand", n: { formula: "N4" } },
  ];
  const axial = {
    code: "jra",
    method: "bored",
    diameter: 1.2,
    length: 30,
    tipN: 50,
    coefficients: { sandFrictionCap: 1e9 },
    layers,
  };
  const group = {
    ...pile,
    piles: [-3, 0, 3].map((x) => ({ x, count: 4 })),
    kH: { formula: "dKH * ground.kH" },
    kV: { formula: "589060 * dKV" },
    verticalLoad: { formula: "24037 * dead" },
    horizontalLoad: { formula: "4911 / 169 * quake" },
    moment: { formula: "45886 / 169 * quake" },
  };
  const groupModel = model(geotech.pileGroup, ["sway", "maxAxialForce", "minAxialForce"], {
    staged: {
      varying: ["kH", "kV", "verticalLoad", "horizontalLoad", "moment"],
      prepare: geotech.pileGroupOfLayout,
    },
  });
  return both(
    "pier",
    {
      N1: N(2, 0.393),
      N2: N(8, 0.786),
      N3: N(16, 2.32),
      N4: N(50, 9.82),
      dTip: LN(1.12, 0.63),
      dSide: LN(1.07, 0.64),
      dKH: LN(3.74, 0.94),
      dKV: LN(0.75, 0.56),
      dead: LN(1, 0.1),
      quake: {
        dist: "peaksOverThreshold",
        threshold: 11.86,
        scale: 44.43,
        shape: 0.067,
        exceedances: 95,
        recordYears: 396,
        years: 100,
      },
    },
    {
      define: { shaft: "dSide * pile.shaft" },
      models: {
        pile: { model: model(geotech.axialCapacity, ["tip", "shaft"]), inputs: axial },
        ground: {
          model: model(geotech.jraSubgradeReaction, ["kH"]),
          inputs: { ...pile, situation: "earthquake", n: { formula: "N1" } },
        },
        group: { model: groupModel, inputs: group },
      },
      limitState:
        "min(dTip*pile.tip + shaft - 303 - group.maxAxialForce, shaft + 303 + group.minAxialForce, 0.012 - group.sway)",
    },
    {
      // Upright piles in a symmetric layout leave two equations, where Shinrai's model solves the general three.
      // The caps on shaft friction, which hardly a sample reaches, are left out.
      lines: [
        [
          "b",
          `sqrt(sqrt(${(kHAtOne * pile.diameter) / (4 * pile.bendingStiffness)} * dKH * max(N1, 1e-6)^${32 / 29}))`,
        ],
        ["k4", `${24 * pile.bendingStiffness} * b`],
        ["k2", "k4 * b"],
        ["k1", "2 * k2 * b"],
        ["aa", `${72 * 589060} * dKV + k4`],
        ["load", "quake / (k1*aa - k2*k2)"],
        ["sway", `(${4911 / 169} * aa + ${45886 / 169} * k2) * load`],
        ["lever", `${3 * 589060} * dKV * (${45886 / 169} * k1 + ${4911 / 169} * k2) * load`],
        ["share", `${24037 / 12} * dead + 303`],
        ["spare", `dSide * ${12 * Math.PI} * (14*N2 + 2*N3 + N4) - lever`],
        ["g", `min(min(${1080 * Math.PI}*dTip + spare - share, spare + share), 0.012 - sway)`],
      ],
    },
  );
}

export const SAMPLING = [
  RP8,
  footing(2),
  pier(),
  formula(
    "100 variables (RP63)",
    numbered(times(100, () => N(0, 1))),
    `0.1*(${times(99, (i) => `x${i + 1}^2`).join(" + ")}) - 4.5 - x1`,
    { numpy: "0.1 * einsum('ij,ij->j', x[1:], x[1:]) - 4.5 - x[0]" },
  ),
];

/** Other distributions and functions. All but the first two are made up. */
export const MORE_SAMPLING = [
  formula(
    "20 exponentials (RP54)",
    numbered(times(20, () => ({ dist: "exponential", mean: 1 }))),
    `${times(20, (i) => `x${i}`).join(" + ")} - 8.951`,
    { numpy: "x.sum(0) - 8.951" },
  ),
  formula("a sine (RP53)", numbered([N(1.5, 1), N(2.5, 1)]), "sin(2.5*x1) + 2 - (x1^2 + 4)*(x2 - 1)*0.05"),
  formula("two normals", numbered([N(4, 1), N(2, 1)]), "x1 - x2"),
  formula(
    "four uniforms",
    numbered(times(4, (i) => ({ dist: "uniform", min: i, max: 2 * i }))),
    "x1*x4 - x2*x3 + 12",
  ),
  formula(
    "gamma, Weibull, beta",
    numbered([
      { dist: "gamma", shape: 9, scale: 2 },
      { dist: "weibull", shape: 3, scale: 5 },
      { dist: "beta", shape1: 6, shape2: 3 },
    ]),
    "x1*x3 - x2",
  ),
  formula(
    "powers and logs",
    numbered([LN(30, 6), LN(2, 0.4), N(0.6, 0.05)]),
    "x1^x3 * log(1 + x2) + atan(x2) - 0.8*x2^1.3 - 3",
  ),
  // A lognormal's power needs no logarithm, so this is the harder case.
  formula(
    "the same, of normals",
    numbered([N(30, 4), N(2, 0.25), N(0.6, 0.05)]),
    "x1^x3 * log(1 + x2) + atan(x2) - 0.8*x2^1.3 - 4",
  ),
];
