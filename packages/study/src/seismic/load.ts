import type { AnalysisOptions } from "@shinrai/reliability";
import type { LongJobOptions } from "@shinrai/seismic";

/** On demand, so that a study with no earthquake in it starts no slower. */
export const loadSeismic = () => import("@shinrai/seismic");

/** A run's signal and progress, as the seismic jobs take them. */
export const watching = ({
  signal,
  onProgress,
}: Pick<AnalysisOptions, "signal" | "onProgress">): {
  [Key in "signal" | "onProgress"]: LongJobOptions[Key];
} => ({
  signal,
  onProgress:
    onProgress &&
    ((progress) => onProgress({ ...progress, pf: null, beta: null, cov: null, ci95: null, evaluations: 0 })),
});
