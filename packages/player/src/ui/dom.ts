/** Outlines on a 24-unit grid. */
const ICONS = {
  play: 'M7.5 5v14l11.5-7z',
  pause: 'M7 5h2.5v14H7zM14.5 5H17v14h-2.5z',
  back: 'M4.5 12.5a7.5 7.5 0 1 0 2.4-5.5L4 9.5M4 5v4.5h4.5',
  forward: 'M19.5 12.5a7.5 7.5 0 1 1-2.4-5.5L20 9.5M20 5v4.5h-4.5',
  sound: 'M4 9.5v5h3.5L12 18.5v-13L7.5 9.5zM15.5 9a4.2 4.2 0 0 1 0 6M18 6.5a7.8 7.8 0 0 1 0 11',
  muted: 'M4 9.5v5h3.5L12 18.5v-13L7.5 9.5zM16 9.5l5 5M21 9.5l-5 5',
  subtitles: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M7 11.5h2M12 11.5h5M7 15h6M16 15h1',
  quality: 'M4 8h9M17 8h3M4 16h3M11 16h9M13 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0M7 16a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
  zoom: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20M8 10.5h5M10.5 8v5',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  shrink: 'M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5',
};
export type IconName = keyof typeof ICONS;

const SVG = 'http://www.w3.org/2000/svg';

/** Makes an element. No markup is ever parsed, so text stays text, and Trusted Types have nothing to refuse. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** Touches only what differs, since screen readers announce every change. */
export function setAttributes(element: Element, attributes: Record<string, string | number | boolean>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A button that shows an icon. */
export function iconButton(className: string, icon: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const svg = document.createElementNS(SVG, 'svg');
  setAttributes(svg, { viewBox: '0 0 24 24', 'aria-hidden': true });
  svg.append(document.createElementNS(SVG, 'path'));
  const button = make('button', { type: 'button', class: `icon ${className}` }, svg);
  button.addEventListener('click', onClick);
  setIcon(button, icon, label);
  return button;
}

export function setIcon(button: HTMLButtonElement, icon: IconName, label: string): void {
  setAttributes(button, { 'aria-label': label, title: label });
  setAttributes(button.querySelector('path')!, { d: ICONS[icon] });
}
