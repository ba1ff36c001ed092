import { bundle } from "../../scripts/bundle.mjs";

export default bundle({ entry: { index: "src/index.ts", "steel-pier": "src/steel-pier/index.ts" } });
