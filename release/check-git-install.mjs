// Installs the last commit straight from git, as `npm install git+https://…` would.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkCommandLine } from "./command-line.mjs";
import { NPM_INSTALL, root, run, scratchFolder } from "./workspace.mjs";

const folder = scratchFolder();
const commit = run("git", ["rev-parse", "HEAD"], root).trim();
writeFileSync(join(folder, "package.json"), "{}");
run("npm", [...NPM_INSTALL, `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${commit}`], folder);
checkCommandLine(folder);
console.log("The repository installs from git and gives a working shinrai command");
