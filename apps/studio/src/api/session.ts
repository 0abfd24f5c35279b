import { ApiError, createClient, type Client } from '@eddycast/openapi';
import { href, navigate, parseRoute } from '../router.js';
import { createStore, remembered, useStore } from '../store.js';

export type Session =
  /** The app is on a static host. */
  | { status: 'no-server' }
  /** `reason` says why a sign-in ended, unless the user ended it. */
  | { status: 'signed-out'; reason?: string }
  | { status: 'signed-in'; client: Client; token: string };

const declared = document.querySelector<HTMLMetaElement>('meta[name=eddycast-server]')?.content;

/** The root of the server that serves this page, with its final slash. It is empty on a static host. */
export const serverUrl: string = declared ? new URL(declared, location.href).href : '';

const session = createStore<Session>({ status: serverUrl ? 'signed-out' : 'no-server' });

export const useSession = (): Session => useStore(session);

/** The typed client, for what is shown only after signing in. */
export function useClient(): Client {
  const current = useSession();
  if (current.status !== 'signed-in') throw new Error('useClient() needs a page that is marked signedIn');
  return current.client;
}

/** The secret signs this one call, and is not kept. What is kept is a token, which expires and can be revoked. */
export async function signIn(accessKeyId: string, accessKeySecret: string): Promise<void> {
  const client = createClient({ endpoint: serverUrl, accessKeyId, accessKeySecret });
  const { Token } = await client.call('CreateSignInToken');
  remembered.set('token', Token);
  adopt(Token);
}

/** Rejects if the server cannot be told, since the token would then still work. */
export async function signOut({ client, token }: Extract<Session, { status: 'signed-in' }>): Promise<void> {
  await client.call('RevokeSignInToken', { Token: token });
  remembered.set('token', undefined);
  adopt(undefined);
}

/** Takes up the token of a sign-in link or of an earlier visit, and follows the other tabs from then on. */
export function restoreSession(): void {
  if (!serverUrl) return;
  adopt(remembered.get('token'));
  followLink();
  addEventListener('hashchange', followLink);
  addEventListener('storage', ({ key }) => {
    if (key === null || key.endsWith('.token')) adopt(remembered.get('token'));
  });
}

function followLink(): void {
  const { path, query } = parseRoute(location.hash);
  const { token, ...others } = Object.fromEntries(query);
  if (token === undefined) return;
  navigate(href(path, others), { replace: true });
  // A link that has gone stale must not end a sign-in that still works.
  adopt(token, remembered.get('token'));
  remembered.set('token', token);
}

function adopt(token: string | undefined, fallback?: string): void {
  if (!token) return session.set({ status: 'signed-out' });
  const refused = (): void => {
    const earlier = fallback === token ? undefined : fallback;
    remembered.set('token', earlier);
    if (earlier) adopt(earlier);
    else session.set({ status: 'signed-out', reason: 'That sign-in has expired or was ended. Sign in again.' });
  };
  if (!/^[\w.-]+$/.test(token)) return queueMicrotask(refused);

  const plain = createClient({ endpoint: serverUrl, token });
  const watch = <T>(call: Promise<T>): Promise<T> =>
    call.catch((error: unknown) => {
      if (error instanceof ApiError && error.code === 'InvalidSignInToken' && session.get() === signedIn) refused();
      throw error;
    });
  const client: Client = {
    call: (action, ...params) => watch(plain.call(action, ...params)),
    request: (...args) => watch(plain.request(...args)),
  };
  const signedIn: Session = { status: 'signed-in', client, token };
  session.set(signedIn);
}
