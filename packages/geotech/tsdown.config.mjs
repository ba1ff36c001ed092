import { bundle } from "../../scripts/bundle.mjs";
import { traceable } from "../../scripts/traceable.mjs";

export default bundle({ plugins: [traceable] });
