// Plain JavaScript, so that the benchmark of the search can load it too.
const radians = (degrees) => (degrees * Math.PI) / 180;

/** The two-wedge method as the paper writes it, in angles, sharing no code with the product. */
export function onSurface(wall, frontAngle, backAngle) {
  const { height: H, unitWeight, surcharge: q = 0, seismicCoefficient: kh = 0, boundary, layers } = wall;
  const [phi, tf, tb] = [wall.frictionAngle, frontAngle, backAngle].map(radians);
  const phiF = (2 / 3) * phi;
  const b = Math.min(boundary, H / Math.tan(tf));
  const knee = b * Math.tan(tf);
  const drive = (theta) => Math.sin(theta - phi) + kh * Math.cos(theta - phi);
  const wb = ((unitWeight * (H - knee) ** 2) / 2 + q * (H - knee)) / Math.tan(tb);
  const pb = (wb * drive(tb)) / Math.cos(2 * phi - tb);
  const wf = b * (unitWeight * (H - knee / 2) + q);
  const pf = (wf * drive(tf) + pb * Math.cos(2 * phi - tf)) / Math.cos(phi + phiF - tf);
  const [tanF, tanB, tanPhi] = [tf, tb, phi].map(Math.tan);
  let [force, moment] = [0, 0];
  for (const { level, length } of layers) {
    const behind = Math.max(length - (level < knee ? level / tanF : b + (level - knee) / tanB), 0);
    const t = Math.min(behind * unitWeight * (H - level) * tanPhi, 0.48 * wall.strength);
    force += t;
    moment += t * level;
  }
  const facing = 24.5 * 0.3 * H;
  const arm = ((H / 3) * (unitWeight * H + 3 * q)) / (unitWeight * H + 2 * q);
  return {
    sliding: [force, pf * Math.cos(phiF) + kh * facing],
    overturning: [
      moment + facing * 0.15 + pf * Math.sin(phiF) * 0.3 + pb * Math.sin(phi) * (b + 0.3),
      pf * Math.cos(phiF) * arm + (kh * facing * H) / 2,
    ],
  };
}

/** Each mode's least `measure` on a grid of both angles, refined five times about the best point. */
export function leastOnGrid(wall, measure, steps) {
  const lowest = [
    Math.max((5 / 3) * wall.frictionAngle - 89, 1e-6),
    wall.frictionAngle - (Math.atan(wall.seismicCoefficient) * 180) / Math.PI,
  ];
  const least = { sliding: { value: Infinity }, overturning: { value: Infinity } };
  const scan = ([f0, f1], [b0, b1], n) => {
    for (let i = 0; i <= n; i++) {
      for (let j = 0; j <= n; j++) {
        const at = [f0 + ((f1 - f0) * i) / n, b0 + ((b1 - b0) * j) / n];
        const terms = onSurface(wall, at[0], at[1]);
        for (const mode of ["sliding", "overturning"]) {
          const value = measure(terms[mode]);
          if (value < least[mode].value) least[mode] = { value, at };
        }
      }
    }
  };
  scan([lowest[0], 90], [lowest[1], 90], steps);
  for (let reach = 180 / steps, round = 0; round < 5; round++, reach /= 4) {
    for (const { at } of Object.values(least)) {
      scan(...at.map((angle, i) => [Math.max(angle - reach, lowest[i]), Math.min(angle + reach, 90)]), 16);
    }
  }
  return { sliding: least.sliding.value, overturning: least.overturning.value };
}
