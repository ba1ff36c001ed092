# yaml-language-server: $schema=shinrai.schema.json
shinrai: 1
title: Reinforced-soil walls 5, 7 and 10 m high
description: After Yonezawa, Yazaki, Shinoda, Tateyama and Koseki, under permanent load.
assumptions:
  - The paper's drawings are not at hand. The soil, the layout, the facing and the inclinations of the thrusts are assumed.
  - Layers are 0.3 m apart and max(1.5 m, 0.35·H) long, and every fifth reaches the line of φ = 35°.
  - With the paper's Ta this layout falls short of Fs = 2 in sliding, which the paper's does not. The model "needed" gives the least Ta that meets it.
  - The layout is the same in every sample. Once φ is some 5° low, a surface behind the long layers governs, so β is low despite Fs near 2, and the factors are that surface's. Try --set reach=20.
  - The limit states take the reinforcement at its reduced strength, 0.8 × 0.6 × Ta.

constants:
  H: 5
  Ta: "H <= 5 ? 30 : H <= 7 ? 42 : 55" # kN/m, the paper's
  reach: 35 # the long layers end on a line at this angle from the toe
  V: 0.10 # the paper tries 0.05 and 0.15 too

variables:
  gamma: { dist: normal, mean: 20, cov: V, unit: kN/m³ }
  phi: { dist: normal, mean: 35, cov: V, unit: ° }
  T: { dist: normal, mean: Ta, cov: V, unit: kN/m }

models:
  wall:
    type: reinforcedWall
    height: H
    designFrictionAngle: reach
    unitWeight: gamma
    frictionAngle: phi
    strength: T
    surcharge: 10
  needed: { type: leastWallStrength, height: H, designFrictionAngle: reach, unitWeight: 20, frictionAngle: 35, surcharge: 10 }

limitStates:
  sliding:
    resistances: { reinforcement: wall.slidingResistance }
    loads: { thrust: wall.slidingForce }
  overturning:
    resistances: { resisting: wall.resistingMoment }
    loads: { thrust: wall.overturningMoment }

analysis: { targetCov: 0.05 }
sweep: { constant: H, values: [5, 7, 10] }
