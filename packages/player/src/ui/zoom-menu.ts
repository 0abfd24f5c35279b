import type { Controller } from '../playback/controller.js';
import { make } from './dom.js';
import { formatLocalInput } from './format.js';
import { Menu } from './menu.js';
import type { RewindBar } from './rewind-bar.js';

/** What makes a long timeline usable: a narrower bar, or a date and time to go to. */
export function zoomMenu(controller: Controller, bar: RewindBar): Menu {
  const input = make('input', { type: 'datetime-local', step: '1', 'aria-label': 'Date and time' });
  const button = make('button', { type: 'button', class: 'action' }, 'Go');
  const extra = make('div', { class: 'jump' }, input, button);
  const go = (): void => {
    if (!input.value) return;
    controller.seekTo(new Date(input.value).getTime());
    menu.close();
  };
  button.addEventListener('click', go);
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    // Or it would press the button that the focus moves to.
    event.preventDefault();
    go();
  });

  const menu = new Menu({
    icon: 'zoom',
    label: 'Timeline range',
    none: 'Everything',
    choices: () => bar.zooms.map(({ length, label }) => ({ id: String(length), label })),
    chosen: () => (bar.zoom === Infinity ? undefined : String(bar.zoom)),
    choose(id) {
      bar.zoom = Number(id ?? Infinity);
      controller.update();
    },
    extra,
    onOpen() {
      const { spans, position, dated } = controller.session!;
      extra.hidden = !dated;
      input.min = formatLocalInput(spans[0]!.start);
      input.max = formatLocalInput(spans.at(-1)!.end);
      input.value = formatLocalInput(position ?? spans.at(-1)!.end);
    },
  });
  return menu;
}
