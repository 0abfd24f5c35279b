// A module of its own, so that bundlers make one small download of it, which only a page without WebCrypto asks for.
export { hmac } from '@noble/hashes/hmac.js';
export { sha256 } from '@noble/hashes/sha2.js';
