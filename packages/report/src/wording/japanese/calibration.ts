export const CALIBRATION = {
  // Load tests.
  "row {#}": "{1} 行目",
  "Loads are lognormal, with dead/live = {}: dead has bias {}, COV {} and factor {}; live has bias {}, COV {} and factor {}.":
    "荷重は対数正規分布とし、死荷重／活荷重 = {1} とする。死荷重はバイアス {2}、変動係数 {3}、荷重係数 {4}、活荷重はバイアス {5}、変動係数 {6}、荷重係数 {7}。",
  "The model error is taken as lognormal, and the tests as independent and typical of the structures to be designed.":
    "モデル誤差は対数正規分布とし、載荷試験は互いに独立で、設計対象の構造物を代表するものとする。",
  "Intervals are percentiles of {} bootstrap resamples.":
    "信頼区間は {1} 回のブートストラップによるパーセンタイル区間である。",
  "With only {} tests the COV is uncertain by about {} of itself.":
    "試験が {1} 件しかないため、変動係数にはその約 {2} の不確かさがある。",
  "Add tests.": "試験を追加すること。",
  "A bootstrap interval from so few tests is too narrow.":
    "この試験数では、ブートストラップによる信頼区間は狭すぎる。",
  "Rely on the justified factor, {}.": "抵抗係数には信頼下限値 {1} を用いること。",
  "Lognormal with bias {} and COV {}, from the bias and COV of {} load tests of {} in {}.":
    "バイアス {1}、変動係数 {2} の対数正規分布（{5} の {4} の載荷試験 {3} 件の統計量による）。",
  "Lognormal with bias {} and COV {}, from the bias and COV of {} load tests in {}.":
    "バイアス {1}、変動係数 {2} の対数正規分布（{4} の載荷試験 {3} 件の統計量による）。",
  "These are taken as exact.": "これらの値の推定誤差は考慮しない。",

  // Portfolios.
  "The target is the weighted mean β under the old code.":
    "目標信頼性指標は、現行基準による β の重み付き平均とした。",
  "Each sampled β is good to ±{} or better, at 95% confidence.":
    "サンプリングによる各 β の誤差は、信頼水準 95% で ±{1} 以内である。",
  "{#} of the {#} designs were sampled, as the approximation broke down for them.":
    "{2} 件の設計のうち {1} 件は、近似が成り立たないためサンプリングで求めた。",
  "β is by {}, an approximation; sampling {} of the designs gave a β that differs by up to {}.":
    "β は近似解法の {1} による。{2} 件の設計をサンプリングで検算した結果、差は最大 {3} であった。",
  "Likewise {} and {#} more.": "{1} ほか {2} 件も同様である。",
  "Likewise {}.": "{1} も同様である。",

  // Combinations and equivalence.
  "The factors come from FORM's design points, and hold for this mix of loads.":
    "係数は FORM の設計点から求めたもので、この荷重比に対して成り立つ。",
  "Turkstra's rule leaves out peaks of the total at which no load has its maximum, so it errs a little on the unsafe side.":
    "Turkstra 則は、どの荷重も最大値をとらない時点で合計が最大となる場合を無視するため、やや危険側の評価となる。",
  "With {} leading, sampling gives the design β = {}, below the target.":
    "{1} を主荷重とする組合せでは、サンプリングによる β は {2} で目標を下回る。",
  "Aim higher, or calibrate a portfolio.": "目標を高めに設定するか、portfolio でキャリブレーションすること。",
  "Equivalent factors repeat the old code's designs.": "等価な係数は現行基準の設計を再現するものである。",
  "They say nothing of how safe those are.": "その設計の安全性の程度を示すものではない。",

  // New information.
  "β and the factor are for an untested pile at the same site.":
    "β と抵抗係数は、同じ現場の未試験の杭に対する値である。",
  "The scatter between piles is taken as known, and the tested piles as chosen at random.":
    "杭ごとのばらつきは既知とし、試験杭は無作為に選ばれたものとする。",
  "The factor is the value of a lognormal model error {} sds below its centre (α = {}, β = {}), estimated from independent tests.":
    "係数は、対数正規分布のモデル誤差の中心から標準偏差の {1} 倍だけ下側の値（α = {2}、β = {3}）を、独立な試験から推定したものである。",
  "The factor is the value of a normal model error {} sds below its centre (α = {}, β = {}), estimated from independent tests.":
    "係数は、正規分布のモデル誤差の中心から標準偏差の {1} 倍だけ下側の値（α = {2}、β = {3}）を、独立な試験から推定したものである。",
  "The borings stand evenly on a circle round the structure, in statistically uniform ground, and the design takes their mean.":
    "ボーリングは統計的に均質な地盤で構造物を囲む円周上に等間隔に配置し、設計にはその平均値を用いるものとする。",
  "Borings all on one side are worth less.": "片側に偏った配置では効果は小さくなる。",
  "The resistance is proportional to the ground's strength, and lognormal.":
    "抵抗は地盤強度に比例し、対数正規分布に従うものとする。",
  "The ground's COV and autocorrelation distance are taken as known.":
    "地盤の変動係数と自己相関距離は既知とする。",
};
