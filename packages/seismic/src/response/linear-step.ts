/**
 * One exact step of a linear oscillator under ground acceleration that is straight over the step (Nigam and
 * Jennings' method). The state is p = ω²·u, the pseudo-acceleration, and q = ω·u̇:
 * p′ = pp·p + pq·q + p0·a₀ + p1·a₁, and q′ likewise.
 */
export interface LinearStep {
  readonly pp: number;
  readonly pq: number;
  readonly p0: number;
  readonly p1: number;
  readonly qp: number;
  readonly qq: number;
  readonly q0: number;
  readonly q1: number;
}

/** The state after an angle θ = ω·dt from rest, under a constant load of 1 and under a ramp from 0 to 1. */
function forcedTerms(theta: number, damping: number, pp: number, pq: number): [number, number] {
  if (theta > 0.1) return [1 - pp, 1 - (pq + 2 * damping * (1 - pp)) / theta];
  // The closed form cancels at long periods. The impulse response h obeys h″ + 2ζh′ + h = 0: sum its series.
  let [before, derivative, power, constant, ramp] = [0, 1, theta, 0, 0];
  for (let n = 1; n < 14; n++) {
    power *= theta / (n + 1);
    constant += derivative * power;
    ramp += (derivative * power) / (n + 2);
    [before, derivative] = [derivative, -2 * damping * derivative - before];
  }
  return [constant, ramp];
}

export function linearStep(period: number, damping: number, dt: number): LinearStep {
  const theta = (2 * Math.PI * dt) / period;
  const root = Math.sqrt(1 - damping ** 2);
  const decay = Math.exp(-damping * theta);
  const cosine = decay * Math.cos(root * theta);
  const pq = (decay * Math.sin(root * theta)) / root;
  const pp = cosine + damping * pq;
  const [constant, ramp] = forcedTerms(theta, damping, pp, pq);
  return {
    pp,
    pq,
    p0: ramp - constant,
    p1: -ramp,
    qp: -pq,
    qq: cosine - damping * pq,
    q0: constant / theta - pq,
    q1: -constant / theta,
  };
}
