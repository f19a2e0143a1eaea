/** Every address that a manifest or functions.json names, but for XML's own namespaces. */
export function addressesIn(manifest, metadata) {
  const inManifest = [...manifest.matchAll(/DefaultValue="(https?:[^"]*)"/g)].map(([, url]) => url);
  return [...new Set([...inManifest, ...JSON.parse(metadata).functions.map(({ helpUrl }) => helpUrl)])];
}
