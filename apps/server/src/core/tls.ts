import { readFile } from 'node:fs/promises';
import { createSecureContext } from 'node:tls';
import { EddycastError, errorMessage } from '@eddycast/media';
import type { Settings } from '../settings.js';

/** Reads the certificate and its key, and checks that they belong together. */
export async function loadTls({ tlsCert, tlsKey }: Settings): Promise<{ cert: Buffer; key: Buffer } | undefined> {
  if (!tlsCert || !tlsKey) return undefined;
  try {
    const tls = { cert: await readFile(tlsCert), key: await readFile(tlsKey) };
    createSecureContext(tls);
    return tls;
  } catch (cause) {
    const message = `Cannot use the certificate ${tlsCert} with the key ${tlsKey}: ${errorMessage(cause)}`;
    throw new EddycastError('INVALID_SETTING', message, { cause });
  }
}
