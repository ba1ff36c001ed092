/** The safety factor given where nothing, or next to nothing, drives. */
export const MAX_SAFETY_FACTOR = 1000;

/** Resisting over driving, from 0 to `MAX_SAFETY_FACTOR`. */
export const safetyFactor = (resisting: number, driving: number): number =>
  driving <= 0 ? MAX_SAFETY_FACTOR : Math.min(Math.max(resisting, 0) / driving, MAX_SAFETY_FACTOR);
