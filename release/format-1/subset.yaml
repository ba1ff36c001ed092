shinrai: 1
title: Subset simulation, for a limit state with steps
description: JRA gives a bored pile's tip 5000 kPa, 3000 kPa or nothing, by its N. Such a step has no gradient to follow.
assumptions: [The figures are made up.]

variables:
  N: { dist: lognormal, mean: 60, cov: 0.22 }
  shaft: { dist: lognormal, mean: 4000, cov: 0.25, unit: kN }
  load: { dist: gumbel, mean: 2500, cov: 0.15, unit: kN }

define:
  tipStress: "N >= 50 ? 5000 : N >= 30 ? 3000 : 0" # quoted, as it holds a colon

limitStates:
  pushIn: 1.13 * tipStress + shaft - load

analysis: { method: subset, targetCov: 0.05 }
