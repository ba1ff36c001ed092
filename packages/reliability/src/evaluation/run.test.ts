import { describe, expect, test } from "vitest";
import { analyse, form } from "../index.ts";
import { BEAM, BEAM_ANSWER, EVERY_METHOD, SAMPLING, standard } from "../problems.fixture.ts";

const margin = ({ x, y }) => 3 - x - y;

function counted() {
  const solver = {
    calls: 0,
    async batch(points) {
      solver.calls += points.length;
      return points.map(margin);
    },
  };
  return solver;
}

describe.each(EVERY_METHOD)("%j", (method) => {
  const options = { ...method, targetCov: 0.1 };

  test("gives a function and an asynchronous batch the formula's answer, and counts their calls", async () => {
    const { pf } = await analyse(standard("3 - x - y"), { ...options, engine: "plain" });
    expect((await analyse(standard(margin), options)).pf).toBe(pf);
    const solver = counted();
    const result = await analyse(standard(solver), options);
    expect([result.pf, result.evaluations]).toEqual([pf, solver.calls]);
  });

  test("never goes over its budget, and says when that was too little", async () => {
    for (const maxEvaluations of [1, 4, 20, 150, 900]) {
      const solver = counted();
      const result = await analyse(standard(solver), { ...method, maxEvaluations });
      expect(solver.calls).toBeLessThanOrEqual(maxEvaluations);
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      if (maxEvaluations > 4 && !SAMPLING.includes(method)) continue;
      expect(result.status).not.toBe("converged");
      expect(result.warnings).not.toEqual([]);
    }
  });

  test("calls nothing once aborted", async () => {
    const solver = counted();
    const result = await analyse(standard(solver), { ...method, signal: AbortSignal.abort() });
    expect([result.status, result.pf, solver.calls]).toEqual(["interrupted", null, 0]);
  });
});

test.each(SAMPLING)("%j reports progress, and when aborted returns the estimate so far", async (method) => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (progress) => {
    seen.push(progress);
    if (progress.evaluations > 30_000) controller.abort();
  };
  const result = await analyse(standard("3 - x - y"), {
    ...method,
    targetCov: 1e-4,
    onProgress,
    signal: controller.signal,
  });
  expect(result.status).toBe("interrupted");
  expect(result.beta).toBeCloseTo(3 / Math.SQRT2, 1);
  expect(result.pf).toBe(seen.at(-1).pf);
  const counts = seen.map(({ evaluations }) => evaluations);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
});

test("a timer can abort a run that never awaits anything of its own", async () => {
  const options = { method: "mcs", samples: 1e12, signal: AbortSignal.timeout(30) };
  expect((await analyse(BEAM, options)).status).toBe("interrupted");
});

test("FORM keeps its design point when the budget ends during its checks", async () => {
  const { evaluations } = await form(BEAM, { crossCheck: false });
  const result = await form(BEAM, { maxEvaluations: evaluations + 2 });
  expect(result.beta).toBeCloseTo(BEAM_ANSWER.formBeta, 5);
  expect(result.warnings[0]).toContain("may have been missed");
});

test("a function sees the constants, and the held variables at their values", async () => {
  const problem = { ...standard(({ x, y, c }) => c - x - y), constants: { c: 4 }, fixed: { y: 1 } };
  expect((await form(problem)).beta).toBeCloseTo(3, 6);
});

test.each([
  [async () => 1, "give an asynchronous function as { batch }"],
  [({ x }) => x > 3, "returned false; it must return a number"],
  [{ batch: () => [1] }, "return one for each"],
])("a function that returns the wrong thing is refused", async (limitState, message) => {
  await expect(analyse(standard(limitState))).rejects.toThrow(message);
});

test("a solver's own error reaches the caller", async () => {
  const failure = new Error("mesh did not converge");
  await expect(analyse(standard({ batch: () => Promise.reject(failure) }))).rejects.toBe(failure);
});
