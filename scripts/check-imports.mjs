// Fails when a package imports, or declares, one that the design forbids.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dependencyFault, importFaults } from "./import-rules.mjs";

const faults = [];
for (const group of ["packages", "apps"]) {
  for (const unit of readdirSync(group)) {
    const manifest = `${group}/${unit}/package.json`;
    if (!existsSync(manifest)) continue;
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(readFileSync(manifest, "utf8"));
    for (const name of Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })) {
      const fault = dependencyFault(unit, name);
      if (fault) faults.push(`${manifest}: ${fault}`);
    }
    const source = `${group}/${unit}/src`;
    for (const file of existsSync(source) ? readdirSync(source, { recursive: true }) : []) {
      if (!/\.[cm]?[jt]sx?$/.test(file)) continue;
      const path = `${group}/${unit}/src/${file.replaceAll("\\", "/")}`;
      faults.push(
        ...importFaults(path, readFileSync(path, "utf8"), builtinModules).map((f) => `${path}: ${f}`),
      );
    }
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
