/** The rewind bar, the buttons and the menus. */
export const CONTROL_STYLES = `
.controls {
  position: absolute; inset: auto 0 0; padding: 0 10px 6px; transition: opacity 0.25s; isolation: isolate;
  font-variant-numeric: tabular-nums;
}
.controls::before {
  content: ''; position: absolute; inset: -48px 0 0; z-index: -1; pointer-events: none;
  background: linear-gradient(#0000, #000000a6 50%, #000000d9);
}

.bar { position: relative; height: 36px; margin: 0 8px; cursor: pointer; touch-action: none; }
.bar:focus-visible { outline-offset: 3px; border-radius: 3px; }
.rail {
  position: absolute; inset: 23px 0 auto; height: 5px; border-radius: 3px; overflow: hidden; background: #ffffff59;
  transition: scale 0.12s;
}
.bar:hover .rail { scale: 1 1.5; }
.played { width: var(--head); height: 100%; background: var(--accent); }
.outages span {
  position: absolute; top: 0; height: 100%; min-width: 2px;
  background: repeating-linear-gradient(120deg, #10151d 0 3px, #566273 3px 5px);
}
.thumb {
  position: absolute; top: 18px; left: var(--head); width: 15px; height: 15px; translate: -50%;
  border-radius: 50%; background: #fff; box-shadow: 0 1px 4px #000a;
}
.ticks span {
  position: absolute; top: 1px; translate: -50%; color: #dbe3ee; font-size: 11px; white-space: nowrap;
  text-shadow: 0 1px 2px #000;
}
.ticks span::after { content: ''; display: block; width: 1px; height: 4px; margin: 1px auto 0; background: #fff8; }
.tip {
  position: absolute; bottom: 22px; translate: -50%; padding: 5px 9px; border-radius: 6px; pointer-events: none;
  background: #fff; color: #0a1018; font-size: 13px; font-weight: 600; white-space: nowrap; box-shadow: 0 2px 10px #0008;
}

.row { display: flex; align-items: center; gap: 2px; }
.icon { display: grid; place-items: center; flex: none; width: 40px; height: 40px; border-radius: 8px; }
.icon svg {
  width: 24px; height: 24px; fill: none; stroke: currentColor; stroke-width: 1.8;
  stroke-linecap: round; stroke-linejoin: round;
}
.play svg, .start svg { fill: currentColor; }
.icon.on { color: var(--accent); }
.icon[aria-disabled='true'] { opacity: 0.4; }
[aria-disabled='true'] { cursor: default; }
@media (hover: hover) { .row .icon:hover, [role='menuitemradio']:hover { background: #ffffff24; } }

.volume {
  appearance: none; flex: none; width: 72px; height: 24px; margin: 0 8px 0 0; cursor: pointer;
  background: linear-gradient(90deg, #fff var(--level), #ffffff59 0) center / 100% 3px no-repeat;
}
.volume::-webkit-slider-thumb { appearance: none; width: 12px; height: 12px; border-radius: 50%; background: #fff; }
.volume::-moz-range-thumb { width: 12px; height: 12px; border: 0; border-radius: 50%; background: #fff; }

.live {
  display: flex; align-items: center; gap: 6px; flex: none; height: 26px; margin-left: 4px; padding: 0 10px;
  border-radius: 6px; background: #ffffff2b; font-size: 12px; font-weight: 700; letter-spacing: 0.05em;
  text-transform: uppercase;
}
.live::before { content: ''; width: 7px; height: 7px; border-radius: 50%; background: currentColor; }
.live[aria-disabled='true'] { background: #dc2342; }
.readout { display: flex; gap: 0 10px; flex: 1; min-width: 0; margin-left: 10px; overflow: hidden; white-space: nowrap; }
.time { font-weight: 600; }
.delay { color: #c2ccda; }

.popup {
  position: absolute; right: 10px; bottom: 50px; min-width: 170px; max-width: calc(100cqw - 20px);
  max-height: calc(100cqh - 58px); overflow: auto; padding: 6px; border-radius: 10px;
  background: #111923; box-shadow: 0 0 0 1px #ffffff1f, 0 8px 28px #000a;
}
.title { padding: 4px 10px 6px; color: #9aa8ba; font-size: 12px; }
[role='menuitemradio'] {
  display: flex; align-items: center; justify-content: space-between; gap: 16px; width: 100%; padding: 7px 10px;
  border-radius: 6px; text-align: start; overflow-wrap: anywhere;
}
[aria-checked='true'] { color: var(--accent); font-weight: 600; }
[aria-checked='true']::after {
  content: ''; flex: none; width: 6px; height: 11px; border: solid; border-width: 0 2px 2px 0; rotate: 45deg;
}
.jump { display: flex; gap: 8px; margin-top: 6px; padding: 10px 4px 4px; border-top: 1px solid #ffffff1f; }
.jump input { min-width: 0; padding: 4px 8px; border: 1px solid #ffffff38; border-radius: 6px; background: none; font: inherit; }

@media (pointer: coarse) { .volume { display: none; } }
@container (width < 640px) {
  .volume { display: none; }
  .readout { flex-direction: column; font-size: 11.5px; line-height: 1.25; }
}
@container (width < 500px) {
  .controls { padding: 0 4px 2px; }
  .row { gap: 0; }
  .row .icon { width: 36px; }
  .skip { display: none; }
  .live { padding: 0 7px; font-size: 11px; }
  .readout { margin-left: 8px; }
}
@container (height < 300px) {
  [role='menu']:has(:nth-child(4)) { display: grid; grid-template-columns: repeat(3, auto); }
  .popup .title { display: none; }
}
@media (forced-colors: active) { .controls { background: #000; forced-color-adjust: none; } }
`;
