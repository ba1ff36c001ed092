shinrai: 1
title: Which uncertainty is to blame, by contributions, ANOVA and Sobol' indices
assumptions:
  - The sand weighs 20 kN/m³, has no cohesion, and lies well above the water table.

variables:
  dS: { dist: normal, mean: 1, sd: 0.01 }
  dPhi: { dist: normal, mean: 0, sd: 2.8, unit: ° }
  dRu: { dist: lognormal, mean: 0.894, cov: 0.257 }
  G: { dist: normal, mean: 1000, cov: 0.1, unit: kN }
  Q: { dist: gumbel, mean: 450, cov: 0.35, unit: kN }

models:
  footing: { type: footing, width: 1.0, depth: 0.8, unitWeight: 20, frictionAngle: (42.8 + dPhi) * dS }

limitStates:
  bearing: dRu * footing.capacity - G - Q

groups: { loads: [G, Q] }
anova: { metric: pf }
sobol: {}
