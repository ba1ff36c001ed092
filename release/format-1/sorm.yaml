shinrai: 1
title: SORM corrects FORM for a curved limit state
description: A pile's push-in, where tip and shaft each have a skewed model error. Compare --method form and --method auto.
assumptions: [The figures are made up.]

variables:
  tip: { dist: lognormal, mean: 3800, cov: 0.5, unit: kN }
  shaft: { dist: lognormal, mean: 7500, cov: 0.4, unit: kN }
  load: { dist: gumbel, mean: 3000, cov: 0.15, unit: kN }

limitStates:
  pushIn: { resistances: { tip: tip, shaft: shaft }, loads: { load: load } }

analysis: { method: sorm }
