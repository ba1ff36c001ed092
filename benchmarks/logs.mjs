// The time to read 2,000 made-up boring logs in exchange XML, and the cost of importing the readers.
// Build @shinrai/formats first. Times are processor time, which other work on the machine disturbs little.
import { randomStream } from "@shinrai/prob";

const COUNT = 2000;
const TARGET_SECONDS = 30;

const seconds = (since) => Object.values(process.cpuUsage(since)).reduce((a, b) => a + b) / 1e6;
const beforeImport = process.cpuUsage();
const { readSiteFile } = await import("@shinrai/formats");
console.log(`importing @shinrai/formats: ${(1000 * seconds(beforeImport)).toFixed(0)} ms`);

const stream = randomStream("logs benchmark");
const below = (count) => Math.floor(count * stream.uniform());
const SOILS = ["盛土（砂礫）", "砂質シルト", "シルト質細砂", "礫混じり粘土", "玉石混じり砂礫", "強風化泥岩"];
const VERSIONS = [
  { version: "2.10", layer: "土質岩種区分", name: "土質岩種区分1", step: 10 },
  { version: "3.00", layer: "岩石土区分", name: "岩石土名", step: 10 },
  { version: "4.00", layer: "工学的地質区分名現場土質名", name: "工学的地質区分名現場土質名", step: 100 },
];
/** Records that a real log has for every metre, and that the reader must pass over. */
const DRILLING = ["色調", "掘進速度", "給圧条件", "回転数", "送水条件", "コア採取率"];

const element = (name, fields) =>
  `  <${name}>\r\n${Object.entries(fields)
    .map(([key, value]) => `    <${name}_${key}>${value}</${name}_${key}>\r\n`)
    .join("")}  </${name}>\r\n`;

function madeUpLog(index, encoding) {
  const { version, layer, name, step } = VERSIONS[index % VERSIONS.length];
  const metres = 15 + below(46);
  let body = "";
  for (let depth = 1; depth <= metres; depth++) {
    if (depth % 3 === 0 || depth === metres) {
      body += element(layer, { 下端深度: depth + 0.5, [name]: SOILS[below(SOILS.length)] });
      body += element("観察記事", {
        下端深度: depth + 0.5,
        記事: "含水量は中位で、所々に細礫を混入する。".repeat(5),
      });
    }
    const blows = [below(17), below(17), below(17)];
    const test = { 開始深度: depth + 0.15 };
    blows.forEach((count, i) => {
      test[`${i * step}_${(i + 1) * step}打撃回数`] = count;
      test[`${i * step}_${(i + 1) * step}貫入量`] = step;
    });
    body += element("標準貫入試験", {
      ...test,
      合計打撃回数: blows.reduce((a, b) => a + b),
      合計貫入量: 3 * step,
      備考: "",
    });
    for (const record of DRILLING) body += element(record, { 下端深度: depth, [record]: below(200) });
  }
  const text = `<?xml version="1.0" encoding="${encoding}"?>
<ボーリング情報 DTD_version="${version}"><標題情報><ボーリング名>B-${index}</ボーリング名></標題情報>
<コア情報>${body}${element("孔内水位", { 孔内水位: 1.5 })}</コア情報></ボーリング情報>`;
  return { text, tests: metres };
}

/** Node only decodes Shift_JIS, so its decoder is inverted. */
function shiftJisEncoder() {
  const decoder = new TextDecoder("shift_jis");
  const codes = new Map();
  for (let lead = 0xea; lead > 0x80; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++)
      codes.set(decoder.decode(Uint8Array.of(lead, trail)), String.fromCharCode(lead, trail));
  }
  return (text) =>
    Buffer.from(
      text.replace(/[\x80-\uffff]/g, (character) => codes.get(character)),
      "latin1",
    );
}

// Most deliveries are in Shift_JIS, which is the slower to read.
const toShiftJis = shiftJisEncoder();
let [spent, size, written, found] = [0, 0, 0, 0];
for (let i = 0; i < COUNT; i++) {
  const isUnicode = i % 4 === 0;
  const { text, tests } = madeUpLog(i, isUnicode ? "UTF-8" : "Shift_JIS");
  const bytes = isUnicode ? Buffer.from(text) : toShiftJis(text);
  const before = process.cpuUsage();
  found += readSiteFile(bytes).boreholes[0].spt.length;
  spent += seconds(before);
  size += bytes.length;
  written += tests;
}
console.log(
  `${COUNT} logs of ${(size / COUNT / 1000).toFixed(0)} kB on average, three quarters in Shift_JIS`,
);
console.log(`${found} of ${written} SPTs read in ${spent.toFixed(1)} s (target: under ${TARGET_SECONDS} s)`);
if (found !== written || spent > TARGET_SECONDS) process.exitCode = 1;
