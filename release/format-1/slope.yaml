shinrai: 1
title: An embankment's circular slip, with ground water
assumptions:
  - The embankment and its soils are made up.
  - Every sample slides on the circle that is worst at the mean values, which understates pf somewhat. Leave the circle out to search in each.

variables:
  phi: { dist: normal, mean: 32, sd: 2.5, unit: ° }
  c: { dist: lognormal, mean: 35, cov: 0.3, unit: kPa, averagedOver: { length: 4, autocorrelationDistance: 1 } }

models:
  worst: &slope
    type: circularSlip
    surface: [{ x: -15, y: 0 }, { x: 0, y: 0 }, { x: 10, y: 5 }, { x: 25, y: 5 }]
    layers:
      - { bottomLevel: 0, unitWeight: 19, frictionAngle: 32, cohesion: 5 }
      - { bottomLevel: -4, unitWeight: 16, frictionAngle: 0, cohesion: 35 }
    surcharges: [{ from: 10, to: 25, pressure: 10 }]
    waterLevel: -1
  slip:
    <<: *slope
    layers:
      - { bottomLevel: 0, unitWeight: 19, frictionAngle: phi, cohesion: 5 }
      - { bottomLevel: -4, unitWeight: 16, frictionAngle: 0, cohesion: c }
    centreX: worst.centreX
    centreY: worst.centreY
    radius: worst.radius

limitStates:
  slip: slip.safetyFactor - 1

analysis: { targetCov: 0.05 }
