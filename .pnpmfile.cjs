// The root's dependencies are for those who install it from git. In the workspace they would slow a filtered install,
// and let a package import what it does not declare.
function readPackage(manifest) {
  if (manifest.name !== "formulas") return manifest;
  return { ...manifest, dependencies: {}, optionalDependencies: {}, peerDependencies: {}, peerDependenciesMeta: {} };
}

module.exports = { hooks: { readPackage } };
