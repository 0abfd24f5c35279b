import { streamUrls, type IngestUrls, type PlayUrls, type StreamUrlOptions } from '@eddycast/auth';
import type { Addresses, Secrets } from '@eddycast/server';
import { DataFolder, parseSettings, secretsFromEnvironment, SETTINGS } from '@eddycast/server/settings';

/** What other commands know of the server that uses a data folder. */
export interface LocalServer {
  folder: string;
  /** Where it last listened, or else where it would. */
  addresses: Addresses;
  secrets: Partial<Secrets>;
}

/** Finds a server as `serve` would set it up: by flags, then variables, then what it left in its data folder. */
export async function findLocalServer(flags: Record<string, unknown>, env = process.env): Promise<LocalServer> {
  const given = SETTINGS.filter(({ key }) => ['data', 'httpPort', 'rtmpPort', 'publicUrl'].includes(key))
    .map(({ key, variable }) => [key, flags[key] ?? (env[variable] || undefined)] as const)
    .filter(([, value]) => value !== undefined);
  const settings = parseSettings(Object.fromEntries(given), (key) => `--${SETTINGS.find((s) => s.key === key)!.name}`);
  // A port of 0 only asked for a free one, and the data folder says which that was.
  const chosen = <Key extends keyof typeof settings>(key: Key): (typeof settings)[Key] | undefined =>
    (given.some(([name]) => name === key) && settings[key]) || undefined;

  const folder = new DataFolder(settings.data);
  const last = await folder.readAddresses();
  const ports = {
    ...last?.ports,
    http: chosen('httpPort') ?? last?.ports.http ?? settings.httpPort,
    rtmp: chosen('rtmpPort') ?? last?.ports.rtmp ?? settings.rtmpPort,
  };
  const local = new URL(last?.localUrl ?? 'http://127.0.0.1');
  local.port = String(ports.http);
  const url = chosen('publicUrl') ?? (last && last.url !== last.localUrl ? last.url : local.origin);
  const secrets = { ...(await folder.readSecrets()), ...secretsFromEnvironment(env) };
  return { folder: folder.path, addresses: { url, localUrl: local.origin, ports }, secrets };
}

/** A stream's URLs on the default pair of domains, to which any host that is not registered belongs. */
export function urlsOf(
  { url, ports }: Addresses,
  { ingestKey, playKey }: Partial<Secrets>,
  stream: Pick<StreamUrlOptions, 'app' | 'stream' | 'timestamp'>,
): { ingest: IngestUrls; play: PlayUrls } {
  const { hostname: host, port, protocol } = new URL(url);
  return streamUrls({
    ...stream,
    ingest: { host, key: ingestKey },
    play: { host, key: playKey },
    ports: { ...ports, http: port ? Number(port) : undefined },
    secure: protocol === 'https:',
  });
}
