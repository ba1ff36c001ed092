shinrai: 1
title: A nested system, and the mode that governs it
description: An anchored wall fails if it slides, or if both of its anchors pull out.
assumptions:
  - The figures are made up.
  - One anchor's failure does not change the other's load.

variables:
  thrust: { dist: gumbel, mean: 300, cov: 0.2, unit: kN }
  friction: { dist: lognormal, mean: 800, cov: 0.15, unit: kN }
  upper: { dist: lognormal, mean: 330, cov: 0.2, unit: kN }
  lower: { dist: lognormal, mean: 350, cov: 0.2, unit: kN }

correlation: [[upper, lower, 0.4]]

limitStates:
  sliding: friction - thrust
  upperAnchor: upper - thrust / 2
  lowerAnchor: lower - thrust / 2

system: { series: [sliding, { parallel: [upperAnchor, lowerAnchor] }] }
