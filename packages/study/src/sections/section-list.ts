import { anova } from "./anova.ts";
import { bias } from "./bias.ts";
import { borings } from "./borings.ts";
import { equivalentFactors } from "./equivalent-factors.ts";
import { loadCombinations } from "./load-combinations.ts";
import { modulusRegression } from "./modulus-regression.ts";
import { rcPier } from "./rc-pier.ts";
import { risk } from "./risk.ts";
import { numberOfTests } from "./number-of-tests.ts";
import { portfolio } from "./portfolio.ts";
import type { Section, SectionResult } from "./section.ts";
import { sobol } from "./sobol.ts";
import { sweep } from "./sweep.ts";
import { updating } from "./updating.ts";

const LIST = {
  sweep,
  anova,
  sobol,
  modulusRegression,
  risk,
  rcPier,
  bias,
  portfolio,
  loadCombinations,
  equivalentFactors,
  updating,
  numberOfTests,
  borings,
};

type Sections = typeof LIST;

/** The sections, in the order in which they run. A new question is one more entry above. */
export const SECTIONS: Readonly<Record<string, Section<unknown>>> = LIST;

export type SectionContents = { -readonly [Key in keyof Sections]?: Parameters<Sections[Key]["run"]>[0] };

/** Each is there if the study asks for it. */
export type SectionResults = { readonly [Key in keyof Sections]?: Awaited<ReturnType<Sections[Key]["run"]>> };

/** The sections that a study has, with what it gives for each. */
export function sectionsOf(
  content: SectionContents,
): { key: string; section: Section<unknown, SectionResult>; given: unknown }[] {
  return Object.entries(SECTIONS)
    .map(([key, section]) => ({ key, section, given: content[key as keyof Sections] }))
    .filter(({ given }) => given !== undefined);
}
