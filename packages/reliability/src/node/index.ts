export { type ThreadPool, threadPool, type ThreadPoolOptions } from "./thread-pool.ts";
