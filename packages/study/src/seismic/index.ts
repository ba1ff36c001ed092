export type { AnnualRisk, PierRisk, RiskEstimate } from "@shinrai/seismic";
export { describeMotion, type DescribeMotionOptions, type MotionResult } from "./describe-motion.ts";
export {
  makeMotions,
  type MakeMotionsOptions,
  motionFileNames,
  type MotionFiles,
  type MotionsResult,
} from "./make-motions.ts";
