shinrai: 1
title: A portfolio of building piles under three codes
description: After Ishihara, Honjo and Kojiri, who print no results. Their factors are the inverse of these.
assumptions:
  - The shaft is in sand of N = 20 and the tip on a layer of N = 50, each with a point COV of 0.4.
  - The equal weights and the column's load are made up. The size is the number of piles under it, not rounded up.
  - The port standard has no rule here for embedded piles. The codes' coefficients are unchecked.
  - The model errors are normal, as in the paper, although the tip's is then negative 7% of the time. That is why β is low.
  - The same model errors serve for every code, and each tip is five diameters into its layer.
  - The live load is 15% of the dead load, and the earthquake's 99% point is half of the two together.

constants:
  piles: 4
  D: 0.5
  L: 30
  dead: 5000 # kN on the column
  logSd: sqrt(log(1 + 0.8^2))

variables:
  dTip: { dist: normal, mean: 0.75, sd: 0.5, characteristic: 1 }
  dShaft: { dist: normal, mean: 1, sd: 0.4 }
  tipN: { dist: normal, mean: 50, cov: 0.4, averagedOver: { length: 5 * D, autocorrelationDistance: 1 } }
  shaftN: { dist: normal, mean: 20, cov: 0.4, averagedOver: { length: L, autocorrelationDistance: 1 } }
  G: { dist: normal, mean: dead, cov: 0.1, unit: kN }
  Q: { dist: normal, mean: 0.15 * dead, cov: 0.3, unit: kN }
  E: { dist: lognormal, logMean: log(0.5 * 1.15 * dead) - 2.3263 * logSd, logSd: logSd, characteristic: { fractile: 0.99 }, unit: kN }

models:
  pile: # each case has its own code and method
    type: axialPile
    code: aij
    method: driven
    diameter: D
    length: L
    embedment: 5 * D
    tipN: tipN
    layers: [{ bottom: L, soil: sand, n: shaftN }]

limitStates:
  longTerm:
    resistances: &resistances { tip: piles * dTip * pile.tip, shaft: piles * dShaft * pile.shaft }
    loads: { dead: G, live: Q }
  earthquake:
    resistances: *resistances
    loads: { dead: G, live: Q, earthquake: E }

portfolio:
  size: piles
  material: piles * pi * D^2 / 4 * L # m³
  file: data/made-up-pile-cases.csv
  grid: { L: [10, 30, 50] }
  limitStates:
    longTerm: { oldCode: { safetyFactor: 3 } }
    earthquake: { oldCode: { safetyFactor: 2 } }
  factors: { tip: free, shaft: free, dead: 1, live: 1, earthquake: free }
