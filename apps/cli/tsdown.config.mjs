import { bundle } from "../../scripts/bundle.mjs";

/** CommonJS for bin/load.js, which can keep its compiled code. */
const forOwnLoader = {
  name: "for-own-loader",
  renderChunk: (code) => code.replaceAll('import("tinypool")', 'require.import("tinypool")'),
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

// Everything is inlined: Node takes longer to find a few hundred modules than a small study takes to run.
const settings = bundle({
  entry: { main: "src/main.ts", worker: "src/worker.ts" },
  platform: "node",
  format: "cjs",
  outExtensions: () => ({ js: ".js" }),
  checks: { pluginTimings: false, legacyCjs: false },
  dts: false,
  copy: [{ from: "../../examples", to: "dist" }],
});

export default { ...settings, plugins: [...settings.plugins, forOwnLoader] };
