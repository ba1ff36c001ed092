shinrai: 1
title: Annual earthquake risk and loss, from a hazard table and known fragilities
assumptions: ["The hazard, the fragilities and the costs (in millions of yen) are made up."]

constants: { retrofit: 1 } # try --set retrofit=1.3

risk:
  hazard: { file: data/made-up-hazard.csv }
  fragilities: # medians in gal
    cracked: { median: 350 * retrofit, logSd: 0.4 }
    closed: { median: 600 * retrofit, logSd: 0.4 }
    collapsed: { median: 1000 * retrofit, logSd: 0.45 }
  dependence: nested # each state follows the one before
  costs: { cracked: 10, closed: 120, collapsed: 900 }
  serviceLife: 100
