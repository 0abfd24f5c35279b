import type { Choice } from '../types.js';
import { iconButton, make, setAttributes, type IconName } from './dom.js';

export interface MenuOptions {
  icon: IconName;
  label: string;
  /** The label of the first entry, which stands for no choice. */
  none: string;
  choices(): readonly Choice[];
  chosen(): string | undefined;
  choose(id: string | undefined): void;
  /** Shown under the entries. */
  extra?: HTMLElement;
  onOpen?(): void;
}

/** A button with a list of which one entry is checked. It follows the menu button pattern of WAI-ARIA. */
export class Menu {
  readonly element: HTMLElement;
  readonly #options: MenuOptions;
  readonly #button: HTMLButtonElement;
  readonly #list: HTMLElement;
  readonly #popup: HTMLElement;

  constructor(options: MenuOptions) {
    const { icon, label, extra } = (this.#options = options);
    this.#button = iconButton(icon, icon, label, () => (this.isOpen ? this.close() : this.#open()));
    setAttributes(this.#button, { 'aria-haspopup': 'menu', 'aria-expanded': false });
    this.#list = make('div', { role: 'menu', 'aria-label': label });
    const title = make('div', { class: 'title', 'aria-hidden': 'true' }, label);
    this.#popup = make('div', { class: 'popup', hidden: '', tabindex: '-1' }, title, this.#list, extra ?? '');
    this.element = make('div', { class: 'menu' }, this.#button, this.#popup);

    // Safari does not focus a button that is clicked, and the menu would close before the click.
    this.element.addEventListener('mousedown', (event) => {
      if ((event.target as Element).closest('button')) event.preventDefault();
    });
    this.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.element.contains(relatedTarget as Node | null)) this.#show(false);
    });
    this.#popup.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get isOpen(): boolean {
    return !this.#popup.hidden;
  }

  /** Shows the button only if there is something to choose from. */
  render(fewest: number): void {
    this.element.hidden = this.#options.choices().length < fewest;
    if (this.element.hidden) this.#show(false);
    this.#button.classList.toggle('on', this.#options.chosen() !== undefined);
  }

  close(): void {
    this.#show(false);
    this.#button.focus();
  }

  #open(): void {
    const options = this.#options;
    const choices = options.choices();
    const checked = 1 + choices.findIndex(({ id }) => id === options.chosen());
    const items = [{ id: undefined, label: options.none }, ...choices].map(({ id, label }, index) => {
      const role = { role: 'menuitemradio', 'aria-checked': String(index === checked) };
      const item = make('button', { type: 'button', tabindex: '-1', ...role }, label);
      item.addEventListener('click', () => {
        options.choose(id);
        this.close();
      });
      return item;
    });
    this.#list.replaceChildren(...items);
    options.onOpen?.();
    this.#show(true);
    items[checked]!.focus();
  }

  #show(open: boolean): void {
    this.#popup.hidden = !open;
    setAttributes(this.#button, { 'aria-expanded': open });
  }

  #onKey(event: KeyboardEvent): void {
    // The player's shortcuts are off in here.
    event.stopPropagation();
    if (event.key === 'Escape') return this.close();
    const items = Array.from(this.#list.children) as HTMLElement[];
    const at = items.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (at === -1 || to === undefined) return;
    event.preventDefault();
    items.at(to)!.focus();
  }
}
