#!/usr/bin/env node
import { keepCompiledCode, load } from "./load.js";

const args = process.argv.slice(2);
process.exitCode = await load("./main.js").main(args);
if (args[0] === "run" && process.exitCode === 0) keepCompiledCode();
