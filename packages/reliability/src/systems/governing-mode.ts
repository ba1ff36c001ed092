import type { Run } from "../evaluation/run.ts";
import { sum } from "../vector.ts";
import { firstOrderProbability, linearise } from "./first-order.ts";
import { foldSystem, isPlainSeries, modesOf, type SystemTree } from "./system.ts";

interface Part {
  readonly tree: SystemTree;
  readonly governing: string;
  chance(): number;
}

/**
 * From the top down, a series' likeliest member and a parallel group's least likely. A group counts by its own
 * probability, which for a parallel one can be far below that of any member.
 */
export function governingMode(tree: SystemTree, runs: ReadonlyMap<string, Run>): string | null {
  const estimates = modesOf(tree).map((name) => runs.get(name)!.estimate);
  if (estimates.some(({ pf, beta, ci95 }) => pf === null && beta === null && !ci95)) return null;
  const chanceOf = (name: string): number => runs.get(name)!.estimate.pf ?? 0;

  const { governing } = foldSystem<Part>(
    tree,
    (name) => ({ tree: name, governing: name, chance: () => chanceOf(name) }),
    (members, isSeries) => {
      const trees = members.map((member) => member.tree);
      const group = isSeries ? { series: trees } : { parallel: trees };
      const chances = members.map((member) => member.chance());
      const deciding = isSeries ? Math.max(...chances) : Math.min(...chances);
      const chance = (): number => {
        const planes = linearise(new Map(modesOf(group).map((name) => [name, runs.get(name)!])), true);
        return (planes && firstOrderProbability(group, planes)) ?? (isSeries ? sum(chances) : deciding);
      };
      return { tree: group, governing: members[chances.indexOf(deciding)]!.governing, chance };
    },
  );
  return chanceOf(governing) > 0 || !isPlainSeries(tree) ? governing : null;
}
