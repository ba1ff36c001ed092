shinrai: 1
title: Fit E1 against N to your own tests
assumptions: [The tests are made up.]

modulusRegression: { file: data/made-up-moduli.csv, soil: sand }
