import { EddycastError } from '@eddycast/media';

const names = (key: string): string[] => key.split('/');

/** What a key may not be. The rules are those of every store at once, so that objects can move between stores. */
const FAULTS: [fault: string, applies: (key: string) => boolean][] = [
  ['is not a plain relative path', (key) => key.includes('\\') || names(key).some((name) => /^\.{0,2}$/.test(name))],
  // S3 carries keys in XML 1.0, which has no way to write these.
  ['has a control character', (key) => /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(key)],
  // OSS stops at 1,023 bytes and S3 at 1,024.
  ['is longer than 1,023 bytes', (key) => Buffer.byteLength(key) > 1023],
  ['has a name of more than 255 bytes', (key) => names(key).some((name) => Buffer.byteLength(name) > 255)],
];

export function invalidKey(key: string, fault: string): EddycastError {
  const shown = key.length > 200 ? `${key.slice(0, 200)}...` : key;
  return new EddycastError('INVALID_KEY', `The object key ${JSON.stringify(shown)} ${fault}`);
}

/** Gives the key back, or throws `INVALID_KEY`. */
export function checkKey(key: string): string {
  for (const [fault, applies] of FAULTS) if (applies(key)) throw invalidKey(key, fault);
  return key;
}
