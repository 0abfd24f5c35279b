// Uploads are kept outside React, so that they go on while the user is on another page.
import type { Client } from '@eddycast/openapi';
import { createStore } from '../../../store.js';
import { messageOf, toast } from '../../../ui/index.js';
import type { Asset } from '../assets.js';
import { send } from './send.js';

/** A browser has six connections to a server, and the pages need some. */
const AT_ONCE = 2;

export interface Upload {
  readonly key: number;
  readonly client: Client;
  readonly file: File;
  readonly stop: AbortController;
  readonly state: 'waiting' | 'sending' | 'done' | 'failed';
  /** From 0 to 1. */
  readonly share: number;
  readonly asset?: Pick<Asset, 'id' | 'kind'>;
  readonly problem?: string;
}

export const uploads = createStore<readonly Upload[]>([]);
let lastKey = 0;

export const isPending = ({ state }: Upload): boolean => state === 'waiting' || state === 'sending';

addEventListener('beforeunload', (event) => uploads.get().some(isPending) && event.preventDefault());

function update(key: number, change: Partial<Upload>): void {
  uploads.set(uploads.get().map((each) => (each.key === key ? { ...each, ...change } : each)));
}

function startNext(): void {
  const having = (state: Upload['state']): Upload[] => uploads.get().filter((each) => each.state === state);
  for (const { key, client, file, stop } of having('waiting').slice(0, AT_ONCE - having('sending').length)) {
    update(key, { state: 'sending' });
    void send(client, file, { signal: stop.signal, onProgress: (share) => update(key, { share }) })
      .then((asset) => update(key, { state: 'done', asset }))
      .catch((error: unknown) => {
        update(key, { state: 'failed', problem: messageOf(error) });
        const isListInView = /^#\/library\/?(\?|$)/.test(location.hash);
        if (!isListInView && !stop.signal.aborted) toast.error(`${file.name} was not uploaded. ${messageOf(error)}`);
      })
      .then(startNext);
  }
}

export function upload(client: Client, files: readonly File[]): void {
  const added = files.map((file): Upload => ({
    key: ++lastKey,
    client,
    file,
    stop: new AbortController(),
    state: 'waiting',
    share: 0,
  }));
  uploads.set([...uploads.get(), ...added]);
  startNext();
}

export function retry({ key }: Upload): void {
  update(key, { state: 'waiting', share: 0, problem: undefined });
  startNext();
}

/** Takes uploads off the list, and cancels those that have not ended. */
export function dismiss(...gone: Upload[]): void {
  for (const { stop } of gone) stop.abort();
  uploads.set(uploads.get().filter(({ stop }) => !stop.signal.aborted));
}
