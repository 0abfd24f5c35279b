import type { ReactNode } from 'react';
import { createStore, useStore } from '../store.js';
import { IconButton } from './buttons.js';
import { Notice, type Tone } from './feedback.js';
import { messageOf } from './format.js';

interface Toast {
  id: number;
  tone: Tone;
  message: ReactNode;
}

const MOST_SHOWN = 4;
const toasts = createStore<Toast[]>([]);
let lastId = 0;

const dismiss = (id: number): void => toasts.set(toasts.get().filter((each) => each.id !== id));

function show(tone: Tone, message: ReactNode): number {
  toasts.set([...toasts.get(), { id: ++lastId, tone, message }].slice(-MOST_SHOWN));
  return lastId;
}

/** Says what came of something that the user did. A success fades, and an error stays until it is dismissed. */
export const toast = {
  success: (message: ReactNode): void => void setTimeout(dismiss, 6000, show('success', message)),
  error: (error: unknown): void => void show('danger', messageOf(error)),
};

export function Toasts(): ReactNode {
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {useStore(toasts).map(({ id, tone, message }) => (
        <Notice
          key={id}
          tone={tone}
          action={<IconButton small icon="close" label="Dismiss" onClick={() => dismiss(id)} />}
        >
          {message}
        </Notice>
      ))}
    </section>
  );
}
