import { EddycastError, errorMessage } from '@eddycast/media';

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is already in use',
  EACCES: 'permission is denied',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'that host name is unknown',
};

/** Opens a port. A failure becomes one line that names the setting to change. */
export async function listen<T>(protocol: string, host: string, port: number, open: () => Promise<T>): Promise<T> {
  try {
    return await open();
  } catch (cause) {
    const system = ((cause as Error).cause ?? cause) as NodeJS.ErrnoException;
    const reason = CAUSES[system.code ?? ''] ?? errorMessage(cause);
    const advice = `Choose another with --${protocol}-port or --host`;
    const message = `Cannot listen for ${protocol.toUpperCase()} on ${host}:${port}: ${reason}. ${advice}`;
    throw new EddycastError('LISTEN_FAILED', message, { cause });
  }
}

/** How this machine reaches a server that listens on `host`, as the host part of a URL. */
export function localHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return host.includes(':') ? `[${host}]` : host;
}
