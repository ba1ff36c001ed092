import { samplingWorker } from "@shinrai/reliability";
import { asModel, MODELS } from "../models/model-list.ts";

const worker: ReturnType<typeof samplingWorker> = samplingWorker(MODELS.map(asModel));

export default worker;
