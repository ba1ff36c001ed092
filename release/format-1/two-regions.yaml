shinrai: 1
title: Importance sampling with two failure regions
description: >-
  A pier may tilt either way, so there are two design points, and FORM about one of them gives half the answer.
  Try density mixture and density rounds too.
assumptions: [The figures are made up.]

variables:
  left: { dist: lognormal, mean: 20, cov: 0.25, unit: mm, description: Settlement of one side }
  right: { dist: lognormal, mean: 20, cov: 0.25, unit: mm, description: Settlement of the other }

correlation: [[left, right, 0.5]]

limitStates:
  tilt: 20 - abs(left - right)

analysis: { method: is, density: designPoints }
