/** Standard gravity, gal. */
export const GRAVITY = 980.665;

/** One gal in m/s². */
export const GAL = 0.01;
