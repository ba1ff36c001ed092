/** What a study file may hold. Past any of these it is refused. */
export const STUDY_LIMITS = {
  /** Bytes in the file. */
  fileBytes: 4_000_000,
  /** Levels of lists and mappings inside one another. */
  depth: 64,
  /** YAML aliases, such as `*soil`. */
  aliases: 10_000,
  /** Values, counting those that aliases repeat. */
  values: 1_000_000,
  /** Other files that a study names. */
  files: 1000,
  /** Values in a sweep. */
  sweep: 1000,
  /** Cases in a portfolio. */
  cases: 100_000,
} as const;

/** The newest version of the study and result formats. */
export const FORMAT_VERSION = 1;
