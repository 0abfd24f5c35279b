import type { EffectStep, Renderer } from '@eddycast/gecf';
import type { Picture } from './picture.js';
import { DAY, NIGHT } from './samples.js';

/** What one canvas shows. */
export interface View {
  stepAt: (time: number) => EffectStep;
  /** Leaves the left half as it was. */
  split?: boolean;
  onDrawn: (error: Error | undefined) => void;
}

const FRAME_MS = 1000 / 30;
const TALLEST = 720;

/**
 * Draws every preview of the page with one renderer, since browsers allow few GPU contexts. It draws only those that
 * are on the screen, and while paused only those that have changed.
 */
export class Painter {
  readonly renderer: Renderer;
  readonly #views = new Map<HTMLCanvasElement, View>();
  readonly #visible = new Set<Element>();
  readonly #stale = new Set<Element>();
  readonly #inputs = [0, 1].map(() => new OffscreenCanvas(1, 1).getContext('2d')!);
  readonly #sight = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) this.#visible[isIntersecting ? 'add' : 'delete'](target);
    void this.#run();
  });
  readonly #sizes = new ResizeObserver((changes) => this.#redraw(changes.map(({ target }) => target)));
  #picture = DAY;
  #playing = false;
  #running = false;
  /** A moment at which a transition is half done, so that it can be told from the others while paused. */
  #time = 1.3;

  constructor(renderer: Renderer) {
    this.renderer = renderer;
  }

  show(picture: Picture, playing: boolean): void {
    [this.#picture, this.#playing] = [picture, playing];
    picture.setPlaying?.(playing);
    this.#redraw(this.#views.keys());
  }

  set(canvas: HTMLCanvasElement, view: View): void {
    if (!this.#views.has(canvas)) for (const observer of [this.#sight, this.#sizes]) observer.observe(canvas);
    this.#views.set(canvas, view);
    this.#redraw([canvas]);
  }

  remove(canvas: HTMLCanvasElement): void {
    for (const observer of [this.#sight, this.#sizes]) observer.unobserve(canvas);
    for (const list of [this.#views, this.#visible, this.#stale]) list.delete(canvas);
  }

  #redraw(canvases: Iterable<Element>): void {
    for (const canvas of canvases) this.#stale.add(canvas);
    void this.#run();
  }

  #due(): HTMLCanvasElement[] {
    return [...this.#views.keys()].filter(
      (each) => this.#visible.has(each) && (this.#playing || this.#stale.has(each)),
    );
  }

  async #run(): Promise<void> {
    if (this.#running) return;
    this.#running = true;
    let last: number | undefined;
    while (this.#due().length > 0) {
      // A hidden tab waits here.
      const now = await new Promise(requestAnimationFrame);
      if (this.#playing) this.#time += Math.min(0.25, (now - (last ?? now)) / 1000);
      last = now;
      const started = performance.now();
      await this.#drawRound();
      // A slow GPU gets fewer frames, so that the page still answers.
      const spent = performance.now() - started;
      await new Promise((resolve) => setTimeout(resolve, Math.max(FRAME_MS / 2 - spent, Math.min(spent, 250))));
    }
    this.#running = false;
  }

  async #drawRound(): Promise<void> {
    let painted = '';
    for (const canvas of this.#due()) {
      const view = this.#views.get(canvas);
      if (!view) continue;
      this.#stale.delete(canvas);
      const size = this.#sizeFor(canvas);
      try {
        if (painted !== JSON.stringify(size)) this.#paintInputs(size);
        painted = JSON.stringify(size);
        await this.#draw(canvas, view);
        view.onDrawn(undefined);
      } catch (error) {
        view.onDrawn(error as Error);
      }
    }
  }

  #sizeFor({ clientWidth, clientHeight }: HTMLCanvasElement): { width: number; height: number } {
    const shape = this.#picture.shape();
    const height = Math.min(TALLEST, devicePixelRatio * Math.min(clientHeight, clientWidth / shape));
    return { width: Math.ceil(height * shape) || 1, height: Math.ceil(height) || 1 };
  }

  #paintInputs(size: { width: number; height: number }): void {
    for (const [index, context] of this.#inputs.entries()) {
      // This clears it too.
      Object.assign(context.canvas, size);
      (index === 0 ? this.#picture : NIGHT).paint(context, this.#time);
    }
  }

  async #draw(canvas: HTMLCanvasElement, { stepAt, split }: View): Promise<void> {
    const inputs = this.#inputs.map((context) => context.canvas);
    const frame = await this.renderer.renderFrame({ inputs, effects: [stepAt(this.#time)], time: this.#time });
    const { displayWidth: width, displayHeight: height } = frame;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, width, height);
    context.drawImage(frame, 0, 0);
    frame.close();
    if (split) context.drawImage(inputs[0]!, 0, 0, width / 2, height, 0, 0, width / 2, height);
  }
}
