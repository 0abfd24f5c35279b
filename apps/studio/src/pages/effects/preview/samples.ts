// Two moving pictures to try effects on. They are drawn here, so the page has no media to download.
import type { Picture } from './picture.js';

type Context = OffscreenCanvasRenderingContext2D;

const [WIDTH, HEIGHT] = [320, 180];

function gradient(context: Context, top: number, bottom: number, colours: string[]): CanvasGradient {
  const fill = context.createLinearGradient(0, top, 0, bottom);
  colours.forEach((colour, index) => fill.addColorStop(index / (colours.length - 1), colour));
  return fill;
}

function oval(
  context: Context,
  fill: string | CanvasGradient,
  x: number,
  y: number,
  across: number,
  down = across,
): void {
  context.fillStyle = fill;
  context.beginPath();
  context.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  context.fill();
}

/** Fills all that is under a line. */
function ridge(context: Context, fill: string | CanvasGradient, heightAt: (x: number) => number): void {
  context.fillStyle = fill;
  context.beginPath();
  for (let x = 0; x <= WIDTH; x += 2) context.lineTo(x, heightAt(x));
  context.lineTo(WIDTH, HEIGHT);
  context.lineTo(0, HEIGHT);
  context.fill();
}

/** From 0 to 1, the same for the same seed, with no pattern to the eye. */
const scatter = (seed: number): number => Math.abs(Math.sin(seed * 91.7) * 4375.85) % 1;
const zigzag = (x: number): number => Math.abs((x % 2) - 1);

function balloon(context: Context, x: number, y: number, size: number, colours: string[]): void {
  context.save();
  context.translate(x, y);
  context.scale(size, size);
  context.fillStyle = '#4a2c1c';
  context.fillRect(-0.14, 1.42, 0.28, 0.22);
  for (const side of [-0.14, 0.11]) context.fillRect(side, 1.2, 0.03, 0.25);
  colours.forEach((colour, index) => {
    const half = Math.cos((index * Math.PI) / 2 / colours.length) ** 1.4;
    context.fillStyle = colour;
    context.beginPath();
    context.ellipse(0, 0, half, 1, 0, Math.PI, 0);
    context.bezierCurveTo(half, 0.55, 0.4 * half, 0.9, 0.2 * half, 1.25);
    context.lineTo(-0.2 * half, 1.25);
    context.bezierCurveTo(-0.4 * half, 0.9, -half, 0.55, -half, 0);
    context.fill();
  });
  context.restore();
}

function valley(context: Context, time: number): void {
  context.fillStyle = gradient(context, 0, 125, ['#1f62c4', '#62aee6', '#ffd9a0', '#ff9a62']);
  context.fillRect(0, 0, WIDTH, HEIGHT);
  oval(context, '#fff4d633', 240, 70, 27);
  oval(context, '#fffbe9', 240, 70, 17);
  for (let cloud = 1; cloud <= 3; cloud++) {
    const [x, y] = [((cloud * 137 + time * (2 + cloud)) % 400) - 40, 10 + 13 * cloud];
    for (const [puff, size] of [4, 7, 9, 6, 4].entries())
      oval(context, '#f2f7fd', x + 7 * puff, y - size, 1.2 * size, size);
    context.fillRect(x, y - 4, 28, 4);
  }
  const peaks = (x: number): number => 78 + 30 * zigzag(x / 52 + 0.3) + 8 * zigzag(x / 17);
  ridge(context, gradient(context, 80, 135, ['#6a5aa8', '#d88f9a']), peaks);
  ridge(context, gradient(context, 105, 150, ['#33477f', '#4f78a0']), (x) => 26 + peaks(x + 140));
  const hill = (x: number): number => 146 + 9 * Math.sin(x / 48 + 1);
  ridge(context, gradient(context, 135, 180, ['#22b455', '#089a48']), hill);
  for (let tree = 0; tree < 16; tree++) {
    const [x, size] = [WIDTH * scatter(tree + 1), 3 + 2.5 * scatter(tree + 40)];
    const y = hill(x) + 3 + 22 * scatter(tree + 80);
    context.fillStyle = '#123f3c';
    context.fill(new Path2D(`M${x - size} ${y}h${2 * size}l${-size} ${-3.6 * size}z`));
  }
  balloon(context, 182 + 10 * Math.sin(time / 3), 52 + 4 * Math.cos(time), 10, ['#7b3fe4', '#fff', '#7b3fe4']);
  balloon(context, 100 + 22 * Math.sin(time / 2), 66 + 6 * Math.sin(time), 30, [
    '#e5283c',
    '#ff8a1f',
    '#ffd23c',
    '#e5283c',
  ]);
}

function harbour(context: Context, time: number): void {
  const shore = 132;
  context.fillStyle = gradient(context, 0, shore, ['#090b2e', '#2b1a66', '#c23d86']);
  context.fillRect(0, 0, WIDTH, HEIGHT);
  for (let star = 0; star < 30; star++) oval(context, '#fffc', WIDTH * scatter(star), 70 * scatter(star + 50), 0.5);
  oval(context, '#f6f1ff', 62, 38, 13);
  context.fillStyle = gradient(context, shore, HEIGHT, ['#3b1a5e', '#080a24']);
  context.fillRect(0, shore, WIDTH, HEIGHT);
  for (let tower = 0; tower < 16; tower++) {
    const [x, floors] = [20 * tower, 3 + Math.floor(9 * scatter(tower + 7) ** 2)];
    context.fillStyle = tower % 2 ? '#120f33' : '#1b1647';
    context.fillRect(x, shore - 7 * floors - 4, 20, 7 * floors + 4);
    context.fillStyle = tower % 3 ? '#ffd36b' : '#5ce6d6';
    for (let pane = 0; pane < 3 * floors; pane++) {
      if (scatter(40 * tower + pane) > 0.5)
        context.fillRect(x + 3 + 5.5 * (pane % 3), shore - 7 - 7 * Math.floor(pane / 3), 3, 3.5);
    }
    for (let wave = 0; wave < floors; wave++) {
      context.globalAlpha = 0.6 * (1 - wave / floors);
      context.fillRect(x + 5 + 3 * Math.sin(2 * time + 1.7 * wave + tower), shore + 3 + 4 * wave, 10, 1);
    }
    context.globalAlpha = 1;
  }
}

function sample(draw: (context: Context, time: number) => void): Picture {
  return {
    shape: () => WIDTH / HEIGHT,
    paint(context, time) {
      context.save();
      context.scale(context.canvas.width / WIDTH, context.canvas.height / HEIGHT);
      draw(context, time);
      context.restore();
    },
  };
}

export const DAY = sample(valley);
/** What every transition leads to. */
export const NIGHT = sample(harbour);
