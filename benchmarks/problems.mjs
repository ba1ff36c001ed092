// Reliability problems with known answers. Variables are independent, and failure is g ≤ 0.
import { exponential, gumbel, lognormal, normal, normalCdf, uniform, weibull } from "@shinrai/prob";

const N = (mean, sd) => normal({ mean, sd });
const LN = (mean, sd) => lognormal({ mean, sd });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
const standard = (count) => times(count, () => N(0, 1));
const total = (count, term = (i) => `x${i}`) => `(${times(count, term).join(" + ")})`;

function problem(id, pf, distributions, limitState) {
  return {
    id,
    pf,
    problem: { variables: Object.fromEntries(distributions.map((d, i) => [`x${i + 1}`, d])), limitState },
  };
}

/** From TNO's reliability problem repository, as collected in otbenchmark; pf by closed form or quadrature. */
export const PUBLIC_PROBLEMS = [
  problem(
    "RP8",
    7.8979e-4,
    [...times(4, () => LN(120, 12)), LN(50, 10), LN(40, 8)],
    "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6",
  ),
  problem("RP22", 4.2073055e-3, standard(2), "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2"),
  problem("RP25", 4.1485663e-5, standard(2), "max(x1^2 - 8*x2 + 16, -16*x1 + x2 + 32)"),
  problem("RP31", 3.2266812e-3, standard(2), "2 - x2 + 256*x1^4"),
  problem("RP33", 2.5755978e-3, standard(3), "min(-x1 - x2 - x3 + 3*sqrt(3), -x3 + 3)"),
  problem(
    "RP38",
    8.0505e-3,
    [350, 50.8, 3.81, 173, 9.38, 33.1, 0.036].map((mean) => N(mean, mean / 10)),
    "155900 - x1*x2^3/(2*x3^3)*(x4^2 - 4*x5*x6*x7^2 + x4*(x6 + 4*x5 + 2*x6*x7))/(x4*x5*(x4 + x6 + 2*x6*x7))",
  ),
  problem("RP53", 3.1320486e-2, [N(1.5, 1), N(2.5, 1)], "sin(5*x1/2) + 2 - (x1^2 + 4)*(x2 - 1)/20"),
  problem(
    "RP54",
    9.9060307e-4,
    times(20, () => exponential({ mean: 1 })),
    `${total(20)} - 8.951`,
  ),
  problem(
    "RP60",
    4.48397e-2,
    [LN(2200, 220), LN(2100, 210), LN(2300, 230), LN(2000, 200), LN(1200, 480)],
    "min(x1 - x5, max(min(x2 - x5/2, x3 - x5/2, x4 - x5/2), max(x4 - x5, min(x2 - x5, x3 - x5))))",
  ),
  problem("RP63", 3.7694361e-4, standard(100), `0.1*${total(99, (i) => `x${i + 1}^2`)} - 4.5 - x1`),
  problem("RP75", 9.8192987e-3, standard(2), "3 - x1*x2"),
  problem("RP89", 5.4712805e-3, standard(2), "min(-x1^2 - x2 + 8, -x1/5 - x2 + 6)"),
  problem("RP107", 2.8665157e-7, standard(10), `5*sqrt(10) - ${total(10)}`),
  problem(
    "RP110",
    3.1957884e-5,
    standard(2),
    "min(x1 <= 3.5 ? 0.85 - 0.1*x1 : 4 - x1, x2 <= 2 ? 2.3 - x2 : 0.5 - 0.1*x2)",
  ),
  problem(
    "four-branch",
    2.2227951e-3,
    standard(2),
    "min(3 + 0.1*(x1 - x2)^2 - (x1 + x2)/sqrt(2), 3 + 0.1*(x1 - x2)^2 + (x1 + x2)/sqrt(2), x1 - x2 + 7/sqrt(2), x2 - x1 + 7/sqrt(2))",
  ),
  problem("R-S", 7.8649604e-2, [N(4, 1), N(2, 1)], "x1 - x2"),
  problem("axial-stressed-beam", 2.9198195e-2, [LN(300, 30), N(75000, 5000)], "x1 - x2/(100*pi)"),
];

const anyOf = (...probabilities) => -Math.expm1(probabilities.reduce((sum, p) => sum + Math.log1p(-p), 0));

/**
 * Awkward shapes, with pf by closed form or by quadrature in SciPy. Those given as functions hide their
 * branches from the search.
 */
export const AWKWARD_PROBLEMS = [
  problem("product of two", 1.4526e-7, [N(78064.4, 11709.7), N(0.0104, 0.00156)], "x1*x2 - 146.14"),
  problem("three regions", 3.4789e-3, standard(2), ({ x1, x2 }) =>
    Math.min(2 - x2 + Math.exp(-0.1 * x1 ** 2) + (0.2 * x1) ** 4, 4.5 - x1 * x2),
  ),
  problem(
    "wedges and a disc",
    2.8238e-2,
    standard(2),
    "min(max(-x1^2 + x2^3 + 3, 2 - x1 - 8*x2), (x1 + 3)^2 + (x2 + 3)^2 - 4)",
  ),
  problem("four corners", 8.0351e-7, standard(2), ({ x1, x2 }) => 12.5 - Math.abs(x1 * x2)),
  problem("a jump", 2.6908e-7, [N(10, 0.5), N(0, 1), N(4, 1)], "x3 <= 5 ? x1 - x2 - x3 : x3 - x2"),
  problem("ring", 4.54e-5, standard(2), "20 - x1^2 - x2^2"),
  problem("shell in 10", 8.4176e-5, standard(10), `36 - ${total(10, (i) => `x${i}^2`)}`),
  problem("island", 6.2176e-5, standard(2), "(x1 - 4)^2 + x2^2 - 0.25"),
  problem("waves", 5.305e-4, standard(2), "4 - x2 + 1.2*sin(3*x1)"),
  problem("bowl in 20", 2.6062e-4, standard(20), `7 - x20 - 0.12*${total(19, (i) => `x${i}^2`)}`),
  problem(
    "200 exponentials",
    2.9756e-4,
    times(200, () => exponential({ mean: 1 })),
    `${total(200)} - 155`,
  ),
  problem("pass or fail", anyOf(normalCdf(-3.5), normalCdf(-3.7)), standard(5), ({ x1, x2, x3, x4 }) =>
    (x1 + x2 + x3) / Math.sqrt(3) > 3.5 || x4 < -3.7 ? -1 : 1,
  ),
  problem("unlike scales", anyOf(normalCdf(-4), normalCdf(-4.2)), standard(30), ({ x1, x2, x3, x4 }) =>
    Math.min(1e6 * (4 - (x1 + x2 + x3) / Math.sqrt(3)), 4.2 - x4),
  ),
  problem(
    "weakest of 30",
    anyOf(...times(30, () => normalCdf(-4.5))),
    standard(30),
    (x) => 4.5 + Math.min(...Object.values(x)),
  ),
  problem("all of 5", normalCdf(-1.5) ** 5, standard(5), "1.5 - min(x1, x2, x3, x4, x5)"),
  problem(
    "two-sided in 50",
    2 * normalCdf(-4),
    standard(50),
    (x) => 4 - Math.abs(Object.values(x).reduce((a, b) => a + b)) / Math.sqrt(50),
  ),
  problem("β of 9", normalCdf(-9), standard(2), "9 - (x1 + x2)/sqrt(2)"),
];

/** The component of x along one of a set of orthonormal directions, none of them an axis. */
function along(k, x) {
  const values = Object.values(x);
  const n = values.length;
  return (
    values.reduce((sum, u, j) => sum + u * Math.cos((Math.PI * k * (j + 0.5)) / n), 0) * Math.sqrt(2 / n)
  );
}

/** A solver's rounding noise: repeatable, uniform on ±1, and unrelated from one point to the next. */
const noise = (x) => 2 * (Math.abs(Math.sin(1e4 * along(1, x) + 7e3 * along(2, x)) * 43_758.5453) % 1) - 1;

/**
 * More shapes. The RP rows are TNO's; pf is by closed form or quadrature in SciPy, or for RP14 and RP91 by
 * conditional sampling, to 0.3%.
 */
export const FURTHER_PROBLEMS = [
  problem(
    "RP14",
    7.712e-4,
    [
      uniform({ min: 70, max: 80 }),
      N(39, 0.1),
      gumbel({ mean: 1500, sd: 350 }),
      N(400, 0.1),
      N(250_000, 35_000),
    ],
    "x1 - 32/(pi*x2^3)*sqrt(x3^2*x4^2/16 + x5^2)",
  ),
  problem("RP24", 2.85995e-3, [N(10, 3), N(10, 3)], "2.5 - 0.2357*(x1 - x2) + 0.00463*(x1 + x2 - 20)^4"),
  problem(
    "RP55",
    0.560015,
    times(2, () => uniform({ min: -1, max: 1 })),
    "min(0.2 + 0.6*(x1 - x2)^4 - abs(x1 - x2)/sqrt(2), 5/sqrt(2) - 2.2 - abs(x1 - x2))",
  ),
  problem(
    "RP91",
    7.004e-4,
    [N(0.07433, 0.005), N(0.1, 0.01), N(13, 60), N(4751, 48), N(-684, 11)],
    "min(0.847 + 0.96*x2 + 0.986*x3 - 0.216*x4 + 0.077*x2^2 + 0.11*x3^2 + 7/378*x4^2 - x2*x3 - 0.106*x2*x4 - 0.11*x3*x4," +
      " 84000*x1/sqrt(x3^2 + x4^2 - x3*x4 + 3*x5^2) - 1, 84000*x1/abs(x4) - 1)",
  ),
  problem("egg box", 3.1924e-5, standard(2), `25 - ${total(2, (i) => `x${i}^2 - 5*cos(2*pi*x${i})`)}`),
  problem("inside a ball in 30", 1.99317e-5, standard(30), `${total(30, (i) => `x${i}^2`)} - 8`),
  problem("shell in 100", 1.58875e-5, standard(100), `170 - ${total(100, (i) => `x${i}^2`)}`),
  problem("any 3 of 10", 2.78104e-5, standard(10), (x) => 2.5 - Object.values(x).sort((a, b) => b - a)[2]),
  problem("saddle in 10", 2.81508e-5, standard(10), `25 + ${total(5, (i) => `x${i}^2 - x${i + 5}^2`)}`),
  problem("island in 6", 2.16607e-4, standard(6), `(x6 - 4)^2 + ${total(5, (i) => `x${i}^2`)} - 2.25`),
  problem(
    "Weibull on Gumbel",
    4.6358e-11,
    [weibull({ shape: 12, scale: 100 }), gumbel({ location: 10, scale: 1.5 })],
    "x1 - x2",
  ),
  problem(
    "corner of a cube",
    0.1 ** 5 / 120,
    times(5, () => uniform({ min: 0, max: 1 })),
    `${total(5)} - 0.1`,
  ),
  problem("3 remote in 40", anyOf(...[6, 6.1, 6.2].map((b) => normalCdf(-b))), standard(40), (x) =>
    Math.min(6 - along(1, x), 50 * (6.1 - along(2, x)), Math.exp(6.2 - along(3, x)) - 1),
  ),
  problem("decoy in 20", anyOf(normalCdf(-6), normalCdf(-4)), standard(20), (x) =>
    Math.min(0.1 * (6 - along(1, x)), along(2, x) > 4 ? -1 : 5),
  ),
  problem("hidden corner in 10", anyOf(normalCdf(-4.5), normalCdf(-2) ** 3), standard(10), (x) =>
    [2, 3, 4].every((k) => along(k, x) > 2) ? -1 : 4.5 - along(1, x),
  ),
  problem("hidden slab", anyOf(normalCdf(-4), normalCdf(-3.2) - normalCdf(-3.3)), standard(4), (x) =>
    Math.abs(along(2, x) - 3.25) < 0.05 ? -1 : 4 - along(1, x),
  ),
  problem("stairs in 20", normalCdf(-4), standard(20), (x) => 4 - Math.floor(along(1, x))),
  problem("pass or fail in 50", normalCdf(-4), standard(50), (x) => (along(1, x) > 4 ? -1 : 1)),
  // The noise multiplies pf by about 1 + (0.01·β)²/6, which is too little to see.
  problem("noisy in 10", normalCdf(-4), standard(10), (x) => 4 - along(1, x) + 0.01 * noise(x)),
  problem(
    "noisy pair in 60",
    2 * normalCdf(-5),
    standard(60),
    (x) => 5 - Math.abs(along(1, x)) + 0.01 * noise(x),
  ),
];
