packages:
  - packages/*
  - tooling/*
  - docs

updateNotifier: false
# esbuild's binary comes as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
