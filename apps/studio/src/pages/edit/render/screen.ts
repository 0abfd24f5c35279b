import { scaleTo, type Edit } from '../model/edit.js';
import { Compositor } from './compositor.js';

/** The preview's shorter side, at most. */
const MAX_SIDE = 720;

/** Keeps a canvas showing the frame that was last asked for. Frames that there is no time to draw are skipped. */
export class Screen {
  readonly #context: CanvasRenderingContext2D;
  readonly #onDrawn: (error?: unknown) => void;
  #compositor: Compositor | undefined;
  #wanted: { edit: Edit; frame: number } | undefined;
  #drawing = false;
  #closed = false;

  /** `onDrawn` is called after each frame, with the error if it could not be drawn. */
  constructor(canvas: HTMLCanvasElement, onDrawn: (error?: unknown) => void) {
    this.#context = canvas.getContext('2d', { alpha: false })!;
    this.#onDrawn = onDrawn;
  }

  show(edit: Edit, frame: number): void {
    this.#wanted = { edit, frame };
    if (!this.#drawing) void this.#catchUp();
  }

  close(): void {
    this.#closed = true;
    if (!this.#drawing) this.#compositor?.close();
  }

  async #catchUp(): Promise<void> {
    this.#drawing = true;
    const { canvas } = this.#context;
    while (this.#wanted && !this.#closed) {
      const { edit, frame } = this.#wanted;
      this.#wanted = undefined;
      try {
        this.#compositor ??= await Compositor.create();
        const size = scaleTo(edit.size, Math.min(edit.size.width, edit.size.height, MAX_SIDE));
        if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
        await this.#compositor.draw(edit, frame, this.#context);
        this.#onDrawn();
      } catch (error) {
        // A decoder that has failed stays failed, so the next frame starts afresh.
        this.#compositor?.close();
        this.#compositor = undefined;
        this.#onDrawn(error);
      }
    }
    this.#drawing = false;
    if (this.#closed) this.#compositor?.close();
  }
}
