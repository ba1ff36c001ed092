import { expect, test } from "vitest";
import { classifySoil } from "../../index.ts";

// Made-up descriptions, model-labelled by the naming rules of JGS 0051 and BS 5930.
const CASES = {
  clay: [
    "砂質シルト", "礫混じり粘土", "砂礫混り粘性土", "火山灰質粘性土", "関東ローム", "有機質シルト", "盛土（砂質粘土）", "ｼﾙﾄ", "岩片混じり粘土",
    "シルト(砂を挟む)", "粘土・砂互層", "崖錐堆積物(礫混じり粘土)", "固結シルト", "粘土質", "CH",
    "Stiff sandy gravelly CLAY. Gravel is angular sandstone", "boulder clay", "Soft, becoming firm, brown SILT",
    "Stiff clay with bands of SAND", "Firm brown with grey mottling CLAY", "MADE GROUND - soft sandy clay with gravel",
    "Stiff CLAY (weathered MUDSTONE)", "SANDY CLAY WITH GRAVEL", "Grass over soft clay",
  ],
  sand: [
    "シルト質砂", "礫混じり細砂", "砂質土", "盛土・砂", "まさ土", "真砂土", "凝灰質砂", "貝殻混り砂", "礫質砂", "細～中砂", "砂(シルト混じり)", "SP-SM",
    "Dense clayey SAND and GRAVEL", "LONDON CLAY FORMATION: Dense grey SAND", "silty sand", "Fill (sand)", "SAND with peat lenses",
  ],
  gravel: [
    "砂礫", "粘土質砂礫", "玉石混じり砂レキ", "礫質土", "盛土(砂礫)", "転石", "岩塊", "砂質礫", "安山岩礫",
    "Sandy flint GRAVEL with clay pockets", "sandstone and mudstone gravel", "COBBLES and BOULDERS", "chalk gravel",
  ],
  rock: [
    "砂岩", "シルト岩", "礫岩", "強風化花崗岩(まさ状)", "風化岩", "凝灰角礫岩", "砂岩・泥岩互層", "粘板岩", "チャート", "デイサイト", "軟岩Ⅰ", "砂質泥岩", "軽石凝灰岩",
    "Weak weathered MUDSTONE recovered as clayey gravel", "Structureless CHALK composed of silty GRAVEL", "sandstone", "Strong LIMESTONE with clay infill",
  ],
  other: [
    "盛土", "表土", "表土(シルト)", "埋土", "コンクリート", "腐植土", "礫混じり土砂", "崖錐堆積物", "", "不明",
    "TOPSOIL: soft brown sandy clay", "Fibrous PEAT", "MADE GROUND: brick rubble with some sand", "CONCRETE", "No recovery",
  ],
};

for (const [soil, descriptions] of Object.entries(CASES)) {
  test.each(descriptions)(`"%s" is ${soil}`, (description) => {
    expect(classifySoil(description)).toBe(soil);
  });
}
