import { EddycastError } from '@eddycast/media';
import { ApiError } from '../error.js';
import { formatTime, parseTime } from '../time.js';
import { sameSignature } from '../wire/signature.js';
import type { Claim } from './claim.js';

/** What decides whether a call is let in. */
export interface AccessOptions {
  /** The secret of an access key, or undefined if there is no such key. */
  secretFor(accessKeyId: string): string | undefined | Promise<string | undefined>;
  /** Remembers a nonce until `expiresAtMs`, and gives false if it was seen before. It must be atomic. */
  useNonce(accessKeyId: string, nonce: string, expiresAtMs: number): boolean | Promise<boolean>;
  /** The access key that a sign-in token stands for, or undefined if it is not good. Without this, none is. */
  ownerOf?(token: string): string | undefined | Promise<string | undefined>;
  /** The time in Unix milliseconds. */
  now?(): number;
  /** Calls a second for each key, which may all come at once. Default: 200. */
  rateLimit?: number;
}

const SKEW_MS = 15 * 60_000;
const LONGEST_NONCE = 128;
const LONGEST_ECHO = 8192;

/** Checks signature, time, nonce and rate, in that order, so that a forged or replayed call uses up nothing. */
export class Gatekeeper {
  readonly #options: AccessOptions;
  readonly #rate: number;
  /** A token bucket for each key that has signed a call. */
  readonly #buckets = new Map<string, { tokens: number; at: number }>();

  constructor(options: AccessOptions) {
    this.#options = options;
    this.#rate = options.rateLimit ?? 200;
    if (!(this.#rate >= 1)) throw new EddycastError('INVALID_ARGUMENT', 'rateLimit must be 1 or more');
  }

  async admit(claim: Claim): Promise<void> {
    await this.#checkSignature(claim);
    const signedAt = this.#checkTime(claim);
    if (claim.nonce.length > LONGEST_NONCE) {
      throw new ApiError('InvalidParameter', `The signature's nonce may have ${LONGEST_NONCE} characters at most.`);
    }
    if (!(await this.#options.useNonce(claim.accessKeyId, claim.nonce, signedAt + SKEW_MS))) {
      throw new ApiError('SignatureNonceUsed', "The signature's nonce was used before. Sign each call afresh.");
    }
    // The first use of this nonce may have been forgotten during the wait, if the call expired meanwhile.
    this.#checkTime(claim);
    this.#spendToken(claim.accessKeyId);
  }

  /** A token shares the rate limit of its access key. */
  async admitBearer(token: string): Promise<void> {
    const owner = await this.#options.ownerOf?.(token);
    if (!owner) throw new ApiError('InvalidSignInToken', 'The sign-in token is unknown, has expired or was revoked.');
    this.#spendToken(owner);
  }

  async #checkSignature(claim: Claim): Promise<void> {
    const secret = await this.#options.secretFor(claim.accessKeyId);
    if (typeof secret !== 'string' || secret === '') {
      throw new ApiError('InvalidAccessKeyId.NotFound', 'The AccessKeyId is not known to this server.');
    }
    const signable = await claim.signable();
    if (sameSignature(await signable.sign(secret), claim.signature)) return;
    // Alibaba's Go and Java clients compare what follows this phrase with their own, to tell if the secret is wrong.
    const echo = `server string to sign is:${signable.stringToSign.slice(0, LONGEST_ECHO)}`;
    throw new ApiError('SignatureDoesNotMatch', `The signature does not match. Check the access key's secret. ${echo}`);
  }

  #checkTime({ time }: Claim): number {
    const signedAt = parseTime(time);
    const now = this.#now();
    if (signedAt === undefined) {
      throw new ApiError('InvalidTimeStamp.Format', `Timestamp or x-acs-date must be a time like ${formatTime(now)}.`);
    }
    if (Math.abs(now - signedAt) < SKEW_MS) return signedAt;
    throw new ApiError(
      'InvalidTimeStamp.Expired',
      `The call is dated ${time}, but the server's time is ${formatTime(now)}. They must agree within 15 minutes.`,
    );
  }

  #spendToken(accessKeyId: string): void {
    if (this.#rate === Infinity) return;
    const now = this.#now();
    const { tokens: left, at } = this.#buckets.get(accessKeyId) ?? { tokens: this.#rate, at: now };
    const tokens = Math.min(this.#rate, left + (Math.max(0, now - at) * this.#rate) / 1000);
    this.#buckets.set(accessKeyId, { tokens: tokens < 1 ? tokens : tokens - 1, at: now });
    if (tokens < 1) throw new ApiError('Throttling', `This access key may make ${this.#rate} calls a second.`);
  }

  #now(): number {
    return this.#options.now?.() ?? Date.now();
  }
}
