// Regenerates the JSON Schema that ships with the examples. Build first.
import { writeFileSync } from "node:fs";
import { studyJsonSchema } from "../packages/study/dist/index.js";

writeFileSync(
  new URL("../examples/shinrai.schema.json", import.meta.url),
  `${JSON.stringify(studyJsonSchema(), null, 2)}\n`,
);
