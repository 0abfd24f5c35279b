import type { Controller } from '../playback/controller.js';
import { RealTimeSession } from '../playback/real-time-session.js';
import { make, setText } from './dom.js';

interface Content {
  title: string;
  text?: string;
  action?: { label: string; run(): void };
}

function contentOf(controller: Controller): Content | undefined {
  const { state, error, session, wantsPlay } = controller;
  if (error) {
    const mayPass = session && error.code !== 'TOKEN_EXPIRED' && error.code !== 'UNSUPPORTED';
    const action = mayPass ? { label: 'Try again', run: () => controller.play() } : undefined;
    // What keeps a stream from WebRTC is often the broadcaster's to change, and the server says how.
    return { title: error.message, text: session instanceof RealTimeSession ? error.detail : undefined, action };
  }
  if (state === 'reconnecting') return { title: 'Reconnecting', text: 'The server cannot be reached at the moment.' };
  if (state !== 'off-air') return undefined;
  const verb = wantsPlay ? 'start' : 'appear';
  const last = session!.timeline.spans.at(-1);
  if (!last) return { title: 'Waiting for the stream', text: `It will ${verb} here by itself.` };
  const run = (): void => {
    controller.seekTo(last.start);
    controller.play();
  };
  const text = `The stream will ${verb} here by itself when it is back.`;
  return { title: 'Off the air', text, action: { label: 'Watch the last broadcast', run } };
}

/** Says in plain words why there is no picture. */
export class Notice {
  readonly #title = make('strong');
  readonly #text = make('span');
  readonly #button = make('button', { type: 'button', class: 'action', hidden: '' });
  /** It is always there, since screen readers announce only changes to a live region. */
  readonly element = make(
    'div',
    { class: 'notice', part: 'notice' },
    make('div', { role: 'status' }, this.#title, this.#text),
    this.#button,
  );

  render(controller: Controller): void {
    const content = contentOf(controller);
    this.element.classList.toggle('shown', content !== undefined);
    setText(this.#title, content?.title ?? '');
    setText(this.#text, content?.text ?? '');
    setText(this.#button, content?.action?.label ?? '');
    this.#button.hidden = !content?.action;
    this.#button.onclick = () => content?.action?.run();
  }
}
