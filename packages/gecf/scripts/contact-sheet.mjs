// Draws docs/images/effects.png. Run it from this package's folder, after a build.
import { writeFileSync } from 'node:fs';
import { createRenderer, decodeImage, encodePng, loadEffect } from '@eddycast/gecf';
import { bundledEffects } from '@eddycast/gecf/effects';
import { launchChromium } from '@eddycast/testkit';

const [WIDTH, HEIGHT, COLUMNS] = [256, 144, 4];
const SETTINGS = {
  adjust: { exposure: 0.5, temperature: -0.6, contrast: 1.15 },
  'chroma-key': { background: [0.15, 0.1, 0.3, 1] },
};

const picture = ([top, low, light, far, near], sunX, extra) => `
  <svg width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 320 180" style="display:block">
    <linearGradient id="sky" y2="1" x2="0"><stop stop-color="${top}"/><stop offset=".7" stop-color="${low}"/></linearGradient>
    <rect width="320" height="180" fill="url(#sky)"/><circle cx="${sunX}" cy="48" r="19" fill="${light}"/>
    <path d="M0 120 50 72 84 104 140 50 200 112 244 84 320 126V180H0Z" fill="${far}"/>
    <path d="M140 50 121 68 134 65 142 74 149 64 160 71Z" fill="#f4f1ec"/>
    <path d="M0 140Q90 108 180 140T320 132V180H0Z" fill="${near}"/>${extra}
  </svg>`;
const house = `<path d="M48 128h44v28H48Z" fill="#c8452f"/><path d="M42 129 70 108 98 129Z" fill="#3b2a2a"/>
  <path d="M55 135h10v10H55ZM75 135h10v10H75Z" fill="#fff6c8"/>`;
const tree = '<path d="M262 96 240 150h18v14h8v-14h18Z" fill="#0b1424"/>';
const PICTURES = [
  picture(['#3a6ea5', '#e0a070', '#fffbe8', '#5d6486', '#2c9a48'], 250, house),
  picture(['#150f38', '#8a3a82', '#dfe8ff', '#2c2559', '#16304a'], 62, tree),
];

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: COLUMNS * (WIDTH + 8) + 8, height: 200 } });
const inputs = [];
for (const svg of PICTURES) {
  await page.setContent(svg);
  inputs.push(await decodeImage(await page.locator('svg').screenshot()));
}

const renderer = await createRenderer();
const cells = { filter: [['first input', inputs[0]]], transition: [['second input', inputs[1]]] };
for (const [name, files] of Object.entries(bundledEffects)) {
  const effect = await loadEffect(files);
  const scene = { inputs, effects: [{ effect, params: SETTINGS[name] }], progress: 0.4, time: 1 };
  cells[effect.kind].push([name, await renderer.renderPixels(scene)]);
}
renderer.dispose();

let html =
  '<body style="margin:8px;background:#16181d;color:#eee;font:14px sans-serif;display:flex;flex-wrap:wrap;gap:8px">';
for (const [name, pixels] of [...cells.filter, ...cells.transition]) {
  const data = Buffer.from(await encodePng(pixels)).toString('base64');
  html += `<div><img style="display:block;margin-bottom:3px" src="data:image/png;base64,${data}">${name}</div>`;
}
await page.setContent(html);
writeFileSync('../../docs/images/effects.png', await page.screenshot({ fullPage: true }));
await browser.close();
