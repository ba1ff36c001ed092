import { bundle } from "../../scripts/bundle.mjs";

// Decoding text gets a file of its own, so that a bundle that needs no more leaves the readers out.
export default bundle({ entry: { index: "src/index.ts", text: "src/text/decode-text.ts" } });
