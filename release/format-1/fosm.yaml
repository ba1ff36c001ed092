shinrai: 1
title: FOSM, and factors from the terms' moments, for a wall's overturning
assumptions:
  - The moments are those that Yonezawa, Yazaki, Shinoda, Tateyama and Koseki print for their 5 m wall.

variables:
  Mr: { dist: normal, mean: 267.46, sd: 32.53, unit: kN·m/m }
  Md: { dist: normal, mean: 130.98, sd: 21.92, unit: kN·m/m }

limitStates:
  overturning: { resistances: { resisting: Mr }, loads: { driving: Md } }

analysis: { method: fosm }
factors: { method: normal, targetBeta: 3.72 }
