shinrai: 1
title: Two variable loads combined by Turkstra's rule
description: From Sørensen's notes on structural reliability, as worked in Pystra's tutorials.
assumptions:
  - The characteristic values are the 5% fractile of the resistance and the 98% fractile of each load's maximum.

constants: { z: 3.05 }

variables:
  R: { dist: lognormal, mean: 1, sd: 0.15, characteristic: { fractile: 0.05 } }
  G: { dist: normal, mean: 1, sd: 0.1 }
  Q1: { dist: gumbel, mean: 1, sd: 0.2, characteristic: { fractile: 0.98 }, description: Its maximum }
  Q2: { dist: gumbel, mean: 1, sd: 0.4, characteristic: { fractile: 0.98 }, description: Its maximum }

limitStates:
  member: # by itself this takes both maxima at once, which is on the safe side
    resistances: { R: z * R }
    loads: { dead: 0.4 * G, first: 0.6 * Q1, second: 0.3 * Q2 }

loadCombinations:
  size: z
  targetBeta: 4.3
  pointInTime:
    Q1: { dist: gumbel, mean: 0.89, sd: 0.2 }
    Q2: { dist: gumbel, mean: 0.77, sd: 0.4 }
