packages:
  - packages/*
  - apps/*
  - benchmarks
  - release
# Their binaries come in optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
updateNotifier: false
