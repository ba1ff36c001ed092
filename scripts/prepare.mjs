// npm runs this when it installs the repository from git. pnpm runs it too, in the middle of the set-up that it starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // These would send the inner installs elsewhere, as after `npm install --global`.
  for (const key of ["npm_config_global", "npm_config_location", "npm_config_prefix"])
    delete process.env[key];
  process.argv.push("--cli");
  await import("./setup.mjs");
}
