import { expect, test } from "vitest";
import { uncheckedCoefficients } from "./validation/coefficients.mjs";
import { faultsOf, figure, topicText, verdictOf } from "./validation/compare.mjs";

// The figures themselves are worked out when the site is built, which fails on any fault.
test.each([
  [0.6449, { published: "0.64" }, "agrees"],
  [0.6464, { published: "0.64" }, "fault"],
  [0.6464, { published: "0.64", why: "Rounding." }, "differs"],
  [0.7, { published: "0.64", recomputed: "0.6464", why: "Rounding." }, "fault"],
  [9.3e-5, { recomputed: "9.05e-5" }, "fault"],
  [9.3e-5, { recomputed: "9.05e-5", within: 0.08 }, "agrees"],
  [2e-5, { published: "<1e-5" }, "fault"],
  [NaN, { published: "1.0" }, "fault"],
  [NaN, { published: "1.0", why: "Assumed." }, "fault"],
  [null, { published: "1.0", why: "Assumed." }, "fault"],
  [1, {}, "fault"],
])("%s against %j: %s", (ours, others, verdict) => {
  expect(verdictOf(figure("x", ours, others))).toBe(verdict);
});

test("a difference shows its reason, and one without a reason is named", () => {
  const pile = {
    title: "Pile",
    figures: [
      figure("kH", 3393.61, { published: "22030", why: "A slip." }),
      figure("Kv", 2, { published: "3" }),
    ],
  };
  const text = topicText({ title: "Piles", cases: [pile] });
  expect(text).toContain("| kH | 22030 | 3394 | **differs** (1) |");
  expect(text).toContain("1. A slip.");
  expect(faultsOf(pile)).toEqual(["Pile: Kv is 2, against 3."]);
});

test("the unchecked coefficients are the codes', and not the report's", () => {
  const text = uncheckedCoefficients();
  expect(text).toMatch(/AXIAL_RULES\.jra\.bored.*sandFrictionCap&nbsp;=&nbsp;200/);
  expect(text).not.toContain("E1_CORRELATIONS");
});
