import { CONTROL_STYLES } from './control-styles.js';

const FRAME_STYLES = `
:host {
  --accent: var(--eddycast-accent, #45e0cf);
  display: block; position: relative; aspect-ratio: 16 / 9; overflow: hidden;
  background: #05080d; color: #f4f7fb; color-scheme: dark;
  font: 14px/1.35 system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
}
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
button { font: inherit; color: inherit; background: none; border: 0; padding: 0; cursor: pointer; }
:focus { outline: none; }
:focus-visible { outline: 2px solid #fff; outline-offset: -2px; }

.frame {
  position: absolute; inset: 0; container-type: size; border-radius: inherit;
  user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent;
}
.frame:focus-visible::after {
  content: ''; position: absolute; inset: 0; border: 2px solid #fff; border-radius: inherit; pointer-events: none;
}
video, .still, .notice { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain; }
.still, .spinner, .notice { pointer-events: none; }
.frame:not(.resting) video::-webkit-media-text-track-container { transform: translateY(-72px); }
.resting { cursor: none; }
.resting:focus-visible::after { display: none; }
.resting .controls:not(:has(:focus-visible)) { opacity: 0; pointer-events: none; }
@media (hover: hover) { .frame.resting .controls:hover { opacity: 1; pointer-events: auto; cursor: auto; } }

.spinner, .icon.start { position: absolute; inset: 0; margin: auto; border-radius: 50%; display: none; }
.spinner { width: 48px; height: 48px; border: 3px solid #fff3; border-top-color: #fff; }
/* A short wait shows nothing. */
[data-state='loading'] .spinner { display: block; animation: spin 0.9s linear infinite, appear 0.2s 0.4s backwards; }
.icon.start { width: clamp(48px, 18cqh, 76px); height: clamp(48px, 18cqh, 76px); background: #05080db3; }
.icon.start svg { width: 50%; height: 50%; }
:is([data-state='paused'], [data-state='ended']) .start { display: grid; }
@keyframes spin { to { rotate: 1turn; } }
@keyframes appear { from { opacity: 0; } }

.notice {
  display: grid; place-content: center; justify-items: center; gap: clamp(8px, 4cqh, 18px);
  padding: 12px 20px; text-align: center;
}
.notice.shown { background: radial-gradient(#0d1a2be6, #05080df5); }
.frame:not([data-state='error']) .notice { padding-bottom: 64px; }
.notice strong { display: block; max-width: 24em; margin-inline: auto; font-size: clamp(15px, 2.6cqw, 24px); font-weight: 600; }
.notice span { display: block; margin-top: 4px; color: #b3c0d1; font-size: clamp(12px, 1.7cqw, 15px); }
.action {
  padding: 8px 16px; border-radius: 999px; background: var(--accent); color: #04141a; font-weight: 600;
  pointer-events: auto;
}
.action:focus-visible { outline-offset: 2px; }
@media (prefers-reduced-motion: reduce) { * { transition: none !important; } .spinner { animation-duration: 3s !important; } }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no exception in a content security policy. Safari has them from 16.4. */
export function adoptStyles(root: ShadowRoot): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(FRAME_STYLES + CONTROL_STYLES);
  root.adoptedStyleSheets = [sheet];
}
