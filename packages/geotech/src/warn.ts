/**
 * Hears of a value that a formula cannot take as it is, and of what was done with it.
 *
 * Without one, a function refuses such a value with an `InputError`. With one, as inside a simulation where a
 * rare sample may reach anything, it treats the value as its documentation says and goes on. Messages are
 * fixed texts with no sampled number in them, so that a run can report each one once.
 */
export type Warn = (message: string) => void;
