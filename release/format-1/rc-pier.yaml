shinrai: 1
title: Which of twelve uncertainties drives the annual risk of an RC pier of 1996
description: Beside a published ranking. Change the pier to 1964 or 1990 for the older codes.
assumptions:
  - The paper gives the pier's shear strength, and neither its other properties nor the variables' scatter.
    These are assumed, and are not tuned to its ranking.
  - The sources are made up, and stand in for the paper's model of Osaka.

rcPier:
  pier: 1996
  hazard:
    attenuation: { ground: II }
    sources: # km east and north of the site
      - name: background
        area: [[-100, -100], [100, -100], [100, 100], [-100, 100]]
        rate: 0.2
        magnitude: { min: 5, max: 7, b: 0.9 }
      - { name: inland fault, line: [[10, -20], [15, 25]], rate: 0.0005, magnitude: 7.3 }
      - { name: offshore trough, line: [[-150, -170], [150, -130]], rate: 0.008, magnitude: 8.2 }
  motions: { count: 100 }
  serviceLife: 100
