shinrai: 1
title: A building's driven pile, designed to a safety factor of 3
description: After Ishihara, Honjo and Kojiri. JRA's and the port standard's capacities stand beside AIJ's.
assumptions:
  - The shaft is in sand of N = 20 and the tip on a layer of N = 50, each with a point COV of 0.4.
  - The model errors are normal, as in the paper, although the tip's is then negative 7% of the time.
  - The live load is 15% of the dead load, and the earthquake's 99% point is half of the two together.

constants:
  D: 0.5
  L: 30
  nominal: 300 * 50 * pi * D^2 / 4 + 2 * 20 * pi * D * L
  dead: nominal / 3 / 1.15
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
  aij: &pile
    { type: axialPile, code: aij, method: driven, diameter: D, length: L, tipN: tipN, layers: [{ bottom: L, soil: sand, n: shaftN }] }
  jra: { <<: *pile, code: jra, embedment: 5 * D }
  port: { <<: *pile, code: port }

limitStates:
  longTerm:
    resistances: { tip: dTip * aij.tip, shaft: dShaft * aij.shaft }
    loads: { dead: G, live: Q }
  earthquake:
    resistances: { tip: dTip * aij.tip, shaft: dShaft * aij.shaft }
    loads: { dead: G, live: Q, earthquake: E }
