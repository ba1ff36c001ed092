shinrai: 1
title: A site's resistance factor after three proof tests
description: Three piles held their proof loads. What does that buy, and what would more borings?
assumptions:
  - The prior, the scatter between piles, the tests and the ground's statistics are all made up.
  - The tested piles were chosen at random, and none was loaded to failure.

targetBeta: 2.33

updating:
  prior: { dist: lognormal, mean: 1, cov: 0.3 } # this site's mean of measured over predicted
  scatter: { cov: 0.2 } # from pile to pile
  tests: # kN; write measured in place of held for a pile that failed
    - { held: 2000, predicted: 2000 }
    - { held: 2200, predicted: 2000 }
    - { held: 2400, predicted: 2000 }

borings:
  modelError: { bias: 1, cov: 0.25 }
  cov: 0.4 # of N at a point
  averaging: { length: 5, autocorrelationDistance: 1 }
  autocorrelationDistance: 30 # horizontal, m
  measurementCov: 0.1
  distances: [0, 10, 30, 100]
