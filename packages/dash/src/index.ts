export { writeManifest, type DynamicManifest, type StaticManifest } from './manifest.js';
export type { ManifestSegment, Period, VideoRepresentation } from './period.js';
