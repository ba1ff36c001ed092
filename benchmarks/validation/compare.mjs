// Sets our figures beside other people's, which are kept as text so that their digits say how close is close.

/**
 * One figure. `published` stands in a source, and `recomputed` comes from a closed form or another program.
 * `within` is the ratio allowed beyond their last digit, for what is sampled or searched. `why` explains a
 * difference from `published`; nothing excuses one from `recomputed`.
 */
export const figure = (name, ours, others) => ({ name, ours, ...others });

/** A run of figures. Each of `published` and `recomputed` is a list of them, with spaces between and "-" for none. */
export function figures(names, ours, { published, recomputed, ...rest }) {
  const entry = (list, i) => {
    const entries = list?.split(" ");
    if (entries && entries.length !== names.length) throw new Error(`"${list}" does not match ${names}.`);
    return entries?.[i] === "-" ? undefined : entries?.[i];
  };
  return names.map((name, i) =>
    figure(name, ours[i], { published: entry(published, i), recomputed: entry(recomputed, i), ...rest }),
  );
}

function digitsOf(text) {
  const [, decimals = "", exponent] = /^<?-?\d+(?:\.(\d+))?(?:e(-?\d+))?$/.exec(text).slice(0, 3);
  return { decimals: decimals.length, exponent: exponent && Number(exponent) };
}

function agrees(ours, text, within = 0) {
  if (typeof ours !== "number") return ours === text;
  if (text.startsWith("<")) return ours < Number(text.slice(1));
  const { decimals, exponent = 0 } = digitsOf(text);
  const halfDigit = 0.5000001 * 10 ** (exponent - decimals);
  return Math.abs(ours - Number(text)) <= Math.max(halfDigit, within * Math.abs(Number(text)));
}

/** "agrees", "differs" for a reason that is given, or "fault". */
export function verdictOf({ ours, published, recomputed, within, why }) {
  if (!(typeof ours === "string" || Number.isFinite(ours)) || (published ?? recomputed) === undefined)
    return "fault";
  if (recomputed !== undefined && !agrees(ours, recomputed, within)) return "fault";
  // Where there is a recomputed figure, the allowance is for that one.
  if (published === undefined || agrees(ours, published, recomputed === undefined ? within : 0))
    return "agrees";
  return why ? "differs" : "fault";
}

export const faultsOf = ({ title, figures }) =>
  figures
    .filter((one) => verdictOf(one) === "fault")
    .map(
      ({ name, ours, published, recomputed }) =>
        `${title}: ${name} is ${ours}, against ${[published, recomputed].filter(Boolean).join(" and ")}.`,
    );

/** With as many digits as the figure beside it. */
function oursText({ ours, published, recomputed }) {
  if (typeof ours !== "number") return String(ours);
  const { decimals, exponent } = digitsOf(recomputed ?? published);
  return exponent === undefined ? ours.toFixed(decimals) : ours.toExponential(decimals);
}

const typeset = (text = "") =>
  text
    .replace(/^-(?=0\.?0*$)/, "")
    .replace(/^-/, "−")
    .replace(/e-(?=\d)/, "e\u2011")
    .replace("<", "&lt;&nbsp;");

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function caseText({ title, about, figures }) {
  const reasons = [...new Set(figures.filter((one) => verdictOf(one) === "differs").map(({ why }) => why))];
  const columns = ["published", "recomputed"].filter((key) => figures.some((one) => one[key] !== undefined));
  const verdictText = (one) => {
    const verdict = verdictOf(one);
    if (verdict === "fault") return "**FAULT**";
    if (verdict === "differs") return `**differs** (${reasons.indexOf(one.why) + 1})`;
    const others = [one.published, one.recomputed].filter(Boolean);
    if (others.every((text) => agrees(one.ours, text))) return "agrees";
    return `within ${Number((100 * one.within).toPrecision(2))}%`;
  };
  const rows = figures.map((one) => [
    one.name,
    ...columns.map((key) => typeset(one[key])),
    typeset(oursText(one)),
    verdictText(one),
  ]);
  const notes = reasons.map((why, i) => `${i + 1}. ${why}`).join("\n");
  return [`### ${title}`, about, table(["figure", ...columns, "ours", "verdict"], rows), notes]
    .filter(Boolean)
    .join("\n\n");
}

export const topicText = ({ title, cases }) => [`## ${title}`, ...cases.map(caseText)].join("\n\n");

export function summary(topics) {
  const rows = topics.map(({ title, cases }) => {
    const verdicts = cases.flatMap(({ figures }) => figures.map(verdictOf));
    const count = (verdict) => verdicts.filter((one) => one === verdict).length;
    const anchor = title.toLowerCase().replaceAll(" ", "-");
    return [`[${title}](#${anchor})`, verdicts.length, count("agrees"), count("differs"), count("fault")];
  });
  return `## Summary\n\n${table(["topic", "figures", "agree", "differ, with a reason", "unexplained"], rows)}`;
}
