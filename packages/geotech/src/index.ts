export type { Warn } from "./warn.ts";

export {
  footing,
  type FootingConditions,
  type FootingGeometry,
  type FootingInputs,
  footingOfGeometry,
  type FootingResistance,
} from "./footing.ts";

export type { CoefficientTable, ModelError } from "./coefficients.ts";

export type { Layer, Soil } from "./ground/layers.ts";
export {
  e1FromCompressionTest,
  e1FromModulus,
  e1FromPressuremeter,
  e1FromPsLogging,
  type MeasuredModulus,
  modulusAtStrain,
  type PsLoggingInputs,
  type PsLoggingModulus,
} from "./ground/modulus-from-tests.ts";
export {
  E1_CORRELATIONS,
  type E1Coefficients,
  type E1Correlation,
  type E1CorrelationName,
  type E1Estimate,
  e1FromN,
  type E1FromNInputs,
  meanE1,
  type MeanE1Inputs,
  modulusByOldRules,
  type ModulusLayer,
  OLD_MODULUS_RULES,
} from "./ground/modulus-from-n.ts";
export {
  type GeneralSubgradeReaction,
  generalSubgradeReaction,
  type GeneralSubgradeReactionInputs,
  REPORT_SUBGRADE_REACTION,
  SHAPE_FACTORS,
  type SubgradeCoefficients,
  subgradeReaction,
  type SubgradeReactionInputs,
} from "./ground/subgrade-reaction.ts";
export {
  JRA_SUBGRADE_REACTION,
  type JraLayeredInputs,
  type JraLayeredSubgradeReaction,
  type JraPile,
  type JraStiffness,
  type JraSubgradeCoefficients,
  type JraSubgradeReaction,
  jraSubgradeReaction,
  jraSubgradeReactionInLayers,
} from "./ground/jra-subgrade-reaction.ts";
export {
  CPT_FRICTION_ANGLE,
  type CptCoefficients,
  type CptFrictionAngle,
  type CptInputs,
  frictionAngleFromCpt,
} from "./ground/friction-angle-from-cpt.ts";
