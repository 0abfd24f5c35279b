import { EddycastError } from '@eddycast/media';
import { createClient, type Client } from '@eddycast/openapi';
import { findLocalServer } from './local-server.js';

/** The flags by which a command finds a server. */
export interface ServerOptions {
  endpoint?: string;
  data?: string;
  config?: string;
}

/** A client of the management API, with the address and key of the server that the flags lead to. */
export async function connect(options: ServerOptions): Promise<{ client: Client; endpoint: string }> {
  const { folder, addresses, secrets } = await findLocalServer({ ...options });
  const { accessKeyId, accessKeySecret } = secrets;
  if (!accessKeyId || !accessKeySecret) {
    const remedy = "Name the server's folder with --data, or set EDDYCAST_ACCESS_KEY_ID and EDDYCAST_ACCESS_KEY_SECRET";
    throw new EddycastError('NO_KEYS', `There is no access key in ${folder}. ${remedy}`);
  }
  // A certificate is for the server's public name, and not for its address on this machine.
  const endpoint = options.endpoint ?? (addresses.localUrl.startsWith('https:') ? addresses.url : addresses.localUrl);
  return { client: createClient({ endpoint, accessKeyId, accessKeySecret }), endpoint };
}
