shinrai: 1
title: A pile under a horizontal load, on softening springs in layered ground
assumptions: ["The log, the pile and the load are made up."]

site: { file: data/made-up-log.csv }

variables:
  H: { dist: gumbel, mean: 60, cov: 0.3, unit: kN }

models:
  pile: { type: lateralPileOnSprings, diameter: 0.6, bendingStiffness: 191683, length: 12, height: 0.24, load: H, layers: site }

limitStates:
  sway:
    resistances: { allowed: 0.015 }
    loads: { displacement: pile.displacement }

analysis: { targetCov: 0.05 }
