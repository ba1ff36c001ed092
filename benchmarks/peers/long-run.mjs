// One run of the footing in a process of its own: `long-run.mjs SAMPLES THREADS` prints its time and peak memory.
import { monteCarlo } from "@shinrai/reliability";
import { threadPool } from "@shinrai/reliability/node";
import { footing, footingModel } from "./problems.mjs";

const [samples, count] = process.argv.slice(2).map(Number);
const threads = threadPool({
  count,
  worker: { module: new URL("worker.mjs", import.meta.url), models: [footingModel] },
});
const start = performance.now();
const result = await monteCarlo(footing(2).problem, { samples, threads });
const seconds = (performance.now() - start) / 1000;
await threads.close();
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const processor = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ seconds, processor, megabytes: maxRSS / 1024, result }));
