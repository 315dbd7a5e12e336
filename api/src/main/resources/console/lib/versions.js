// How a model's version is named, the same on every page.

export const modelPath = (name) => `/models/${encodeURIComponent(name)}`;

/** Builds may share a version, so a published one has the start of its digest too. */
export const versionName = (version, digest) =>
  digest ? `${version} (${digest.slice(0, 8)})` : version;
