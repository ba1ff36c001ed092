import { samplingWorker } from "@shinrai/reliability";
import { footingModel } from "./problems.mjs";

export default samplingWorker([footingModel]);
