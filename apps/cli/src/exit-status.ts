export const EXIT = { done: 0, fault: 1, badInput: 2, noAnswer: 3, interrupted: 130 } as const;

/** The exit status for how an analysis ended. An upper bound is an answer. */
export const exitFor = (status: string): number =>
  status === "interrupted" ? EXIT.interrupted : status === "unconverged" ? EXIT.noAnswer : EXIT.done;
