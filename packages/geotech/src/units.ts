/** One degree in radians. */
export const DEGREE = Math.PI / 180;

/** kN/m³. */
export const WATER_UNIT_WEIGHT = 9.81;
