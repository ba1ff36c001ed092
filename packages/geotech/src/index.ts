export type { Warn } from "./warn.ts";

export {
  footing,
  type FootingConditions,
  type FootingGeometry,
  type FootingInputs,
  footingOfGeometry,
  type FootingResistance,
} from "./footing.ts";
