// Loads the bundle with V8's compiled code from an earlier run, kept beside it as Python keeps .pyc files.
// Compiling is a third of a small study's time. Node does this itself from 22.8, with module.enableCompileCache.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const dist = fileURLToPath(new URL("../dist/", import.meta.url));
const nodeRequire = createRequire(`${dist}main.js`);
const { existsSync, readFileSync, renameSync, statSync, writeFileSync } = nodeRequire("node:fs");

const modules = new Map();
const uncached = [];

/** V8 checks its own version, but of the source only the length. */
const stampOf = (path) => Buffer.from(statSync(path).mtimeMs.toFixed(3).padStart(24));

function cachedCodeOf(path) {
  if (!existsSync(`${path}.cache`)) return undefined;
  const [stamp, bytes] = [stampOf(path), readFileSync(`${path}.cache`)];
  return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
}

/** `require`, for the files in dist/. */
export function load(name) {
  if (!name.startsWith("./")) return nodeRequire(name);
  if (!modules.has(name)) {
    const [filename, module] = [dist + name.slice(2), { exports: {} }];
    const cachedData = cachedCodeOf(filename);
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) uncached.push([filename, script]);
    modules.set(name, module);
    script.runInThisContext()(module.exports, load, module, filename, dist);
  }
  return modules.get(name).exports;
}

/** Such a script cannot import by itself. */
load.import = (name) => import(name);

/** Saves what this run compiled. */
export function keepCompiledCode() {
  try {
    for (const [path, script] of uncached) {
      const draft = `${path}.${process.pid}.cache`;
      writeFileSync(draft, Buffer.concat([stampOf(path), script.createCachedData()]), { mode: 0o644 });
      renameSync(draft, `${path}.cache`);
    }
  } catch {
    // In a folder that cannot be written, the program only starts more slowly.
  }
}
