import ts from "typescript";

/** Which of our packages each one may import. */
const MAY_IMPORT = {
  prob: [],
  reliability: ["prob"],
  calibration: ["prob", "reliability"],
  geotech: ["prob"],
  seismic: ["prob", "reliability"],
  formats: [],
  study: ["prob", "reliability", "calibration", "geotech", "seismic", "formats"],
  report: ["study"],
  cli: ["study", "report", "formats"],
  docs: ["study", "report"],
};

/** What is wrong with `unit` depending on `specifier`, or undefined. */
export function dependencyFault(unit, specifier) {
  if (!Object.hasOwn(MAY_IMPORT, unit)) return `${unit} is not in the table in scripts/import-rules.mjs`;
  const target = specifier === "shinrai" ? "cli" : /^@shinrai\/([^/]+)/.exec(specifier)?.[1];
  if (target && target !== unit && !MAY_IMPORT[unit].includes(target)) {
    return `${unit} may not import ${specifier}; it may import ${MAY_IMPORT[unit].join(", ") || "nothing of ours"}`;
  }
}

/** What is wrong with the imports of a file, whose path is like "packages/prob/src/index.ts". */
export function importFaults(path, source, builtins) {
  const [group, unit] = path.split("/");
  const isTest = /\.(test|fixture)\.ts$/.test(path);
  const mayUseNode = group === "apps" || isTest || path.includes("/src/node/");
  const faults = ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => {
    if (fileName.startsWith(".")) {
      const target = new URL(fileName, `file:///${path}`).pathname;
      const isTestsBrowser = isTest && target === "/scripts/browser.mjs";
      if (!target.startsWith(`/${group}/${unit}/`) && !isTestsBrowser)
        return `${fileName} reaches outside ${unit}`;
    }
    const needsNode = /^node:|\/node(\/|$)/.test(fileName) || builtins.includes(fileName);
    if (needsNode && !mayUseNode) return `${fileName} would break in a browser; move this under src/node/`;
    return dependencyFault(unit, fileName);
  });
  if (unit === "report" && !isTest && /^(import|export) (?!type )[^;]*"@shinrai\/study/m.test(source)) {
    faults.push("report may import only types from study");
  }
  return faults.filter(Boolean);
}
