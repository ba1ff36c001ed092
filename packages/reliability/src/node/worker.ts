import { samplingWorker } from "../sampling/threads.ts";

export default samplingWorker();
