import { nounFinder, type Noun, type SoilName } from "./soil-name.ts";

// Where two nouns start at the same place the earlier class wins, so 砂礫 is not 砂 and 岩塊 is not 岩.
const findNouns = /* @__PURE__ */ nounFinder(
  {
    other:
      "高有機質土|腐[植食蝕]土|泥炭|ピート|黒泥|黒[ボぼ][クく]|火山灰|軽石|浮石|スコリア|土砂|崖錐|崩積土|崩土|" +
      "コンクリート|アスファルト|アスコン|舗装|モルタル|改良[土体]|廃棄物|ガラ(?!ス)|瓦礫|空洞|木片|貝殻|破砕帯|コア(?:なし|無し|欠)",
    gravel: "砂礫|砂利|礫質土|礫|玉石|転石|巨石|粗石|砕石|栗石|割石|捨て?石|岩塊|岩屑|岩砕|岩ずり|ズリ",
    clay: "粘性土|粘質土|細粒土|有機質土|粘土|シルト|ローム|ヘドロ|泥(?![流水])|珪藻土",
    sand: "砂質土|砂|マサ|まさ|シラス|しらす",
    rock: "岩|土丹|チャート|ホルンフェルス|石炭|亜炭|大理石|珪石|タフ|(?<!ベント)[サナラレマ]イト|基盤",
  },
  "",
);

const FILL = /盛り?土|埋め?(?:立て?|戻し?)?土|埋め?立|埋め?戻|客土|路盤|路床|路体|築堤|堤体|捨て?石/;
const TOPSOIL = /表土|耕作?土|[田畑]土/;

/** What follows a noun that only qualifies another: 砂質, 礫混じり, 粘土状, 岩片. */
const QUALIFIES = /^\s?(?:質(?!$)|混|交じ?り|[まマ][じジ]り|入り|状|分|片|化|を?(?:含|挟|伴)|の?薄層)/;

function principals(text: string): Noun[] {
  return findNouns(text).filter(({ end }, i, nouns) => {
    // The 砂 of 砂岩 and the 礫 of 礫岩 belong to the rock's name.
    const isRockName = nouns[i + 1]?.word === "岩" && nouns[i + 1]!.start === end;
    return !isRockName && !QUALIFIES.test(text.slice(end));
  });
}

/** The last noun governs: 砂質シルト is clay and シルト質砂 is sand. Brackets speak only if the name does not. */
export function readJapaneseSoil(description: string): SoilName {
  const text = description
    .replace(/れき|レキ/g, "礫")
    .replace(/(?<=[\u3040-\u9fff]) (?=[\u3040-\u9fff])/g, "");
  const fill = FILL.test(text);
  const name = text.replace(/[([【][^)\]】]*[)\]】]?/g, "").split("。")[0]!;
  let nouns = principals(name);
  if (TOPSOIL.test(name) || (nouns.length === 0 && TOPSOIL.test(text)))
    return { soil: "other", fill, alternates: false };
  // 崖錐堆積物(礫混じり粘土) names its origin first and its soil in brackets.
  if (nouns.every(({ word }) => /崖錐|崩積?土|土砂/.test(word))) nouns = principals(text);

  const isMixed = new Set(nouns.map(({ soil }) => soil)).size > 1;
  if (text.includes("互層") && isMixed) return { soil: nouns[0]!.soil, fill, alternates: true };
  const chief = nouns.findLast(({ word }) => !/崖錐|崩積?土/.test(word)) ?? nouns.at(-1);
  return { soil: chief?.soil ?? null, fill, alternates: false };
}
