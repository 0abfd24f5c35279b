import { EddycastError } from '@eddycast/media';
import { periodElement, type Period } from './period.js';
import { duration, element, escapeXml } from './xml.js';

interface ManifestBase {
  periods: readonly Period[];
  /** The usual length of a segment, in seconds. */
  targetDuration: number;
}

/** A manifest that is whole. */
export interface StaticManifest extends ManifestBase {
  type: 'static';
  /** In seconds. */
  duration: number;
}

/** A manifest that players reload. Moments are in Unix milliseconds, and lengths in seconds. */
export interface DynamicManifest extends ManifestBase {
  type: 'dynamic';
  /** The moment that period starts count from. */
  availabilityStart: number;
  publishTime: number;
  /** How far back segments are listed. */
  window: number;
  /** How far behind the clock to play. */
  delay: number;
  /** A URL that answers with the time in ISO 8601. */
  clockUrl: string;
  /** The URL to reload, if it is not the one that was asked for. */
  location?: string;
  /** Set once the presentation has an end. Players wait for a reload to turn static before they stop. */
  duration?: number;
}

const iso = (ms: number): string => new Date(ms).toISOString();

/** Renders an MPD in the ISO live profile. */
export function writeManifest(manifest: StaticManifest | DynamicManifest): string {
  if (manifest.periods.length === 0 || manifest.periods.some((period) => period.segments.length === 0)) {
    throw new EddycastError('INVALID_ARGUMENT', 'A manifest needs a period, and every period a segment');
  }
  const dynamic = manifest.type === 'dynamic' ? manifest : undefined;
  const attributes = {
    xmlns: 'urn:mpeg:dash:schema:mpd:2011',
    profiles: 'urn:mpeg:dash:profile:isoff-live:2011',
    type: manifest.type,
    minBufferTime: duration(manifest.targetDuration),
    mediaPresentationDuration: manifest.duration === undefined ? undefined : duration(manifest.duration),
    ...(dynamic && {
      availabilityStartTime: iso(dynamic.availabilityStart),
      publishTime: iso(dynamic.publishTime),
      minimumUpdatePeriod: duration(manifest.targetDuration / 2),
      timeShiftBufferDepth: duration(dynamic.window),
      suggestedPresentationDelay: duration(dynamic.delay),
    }),
  };
  const children = [
    ...(dynamic?.location ? [`<Location>${escapeXml(dynamic.location)}</Location>`] : []),
    ...manifest.periods.flatMap(periodElement),
    ...(dynamic ? element('UTCTiming', { schemeIdUri: HTTP_ISO_CLOCK, value: dynamic.clockUrl }) : []),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('MPD', attributes, children).join('\n')}\n`;
}

const HTTP_ISO_CLOCK = 'urn:mpeg:dash:utc:http-iso:2014';
