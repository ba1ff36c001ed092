import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** Debian's packages are for the system's Python, which need not be the first on the path. */
const PYTHON = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

/** Starts a peer. One that is not installed has `missing`, with the reason. */
export async function startPeer(name) {
  // These hold OpenBLAS to an old processor's code.
  const { OPENBLAS_CORETYPE: _type, OPENBLAS_L2_SIZE: _size, ...env } = process.env;
  const script = fileURLToPath(new URL("peers.py", import.meta.url));
  const child = spawn(PYTHON, [script, name], { env, stdio: ["pipe", "pipe", "inherit"] });
  const failed = new Promise((resolve) => child.on("error", ({ message }) => resolve({ missing: message })));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const answer = async () => {
    const { value } = await lines.next();
    return value && JSON.parse(value);
  };
  return {
    name,
    ...((await Promise.race([failed, answer()])) ?? { missing: "Python did not start" }),
    async ask(job) {
      child.stdin.write(`${JSON.stringify(job)}\n`);
      const reply = await answer();
      if (!reply) throw new Error(`${name} stopped without an answer.`);
      return reply;
    },
    close: () => child.stdin.destroy(),
  };
}
