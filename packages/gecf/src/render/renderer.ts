import { EddycastError, errorMessage } from '@eddycast/media';
import type { Effect, Pixels } from '../effect.js';
import { fail, hasCode, show } from '../errors.js';
import type { BackendName, Canvas, Platform } from './backend.js';
import { placeEffect } from './place.js';
import { requireEffect, planScene, type Plan, type Scene } from './scene.js';
import { Session } from './session.js';

export interface RendererOptions {
  /** `auto`, the default, prefers WebGPU and falls back to WebGL2. */
  backend?: 'auto' | BackendName;
  /** Where `render()` draws. It must have no context yet, and is resized to each scene. */
  canvas?: Canvas;
}

/** Draws scenes in the order of the calls. Keep a scene's inputs open and unchanged until its promise settles. */
export interface Renderer {
  /** The back end in use. */
  readonly backend: BackendName;
  /** Why `auto` is not using WebGPU. */
  readonly fallbackReason: string | undefined;
  /** Compiles effects and uploads their images, which is otherwise done for the first frame that needs them. */
  prepare(...effects: Effect[]): Promise<void>;
  /** Draws on the canvas that the renderer was given. */
  render(scene: Scene): Promise<void>;
  /** Draws a frame, by way of the canvas. Its timestamp is `scene.time` unless `init` has one. The caller closes it. */
  renderFrame(scene: Scene, init?: VideoFrameInit): Promise<VideoFrame>;
  /** Draws and reads the result back. */
  renderPixels(scene: Scene): Promise<Pixels & { data: Uint8ClampedArray<ArrayBuffer> }>;
  /** Frees an effect's programs and images. It is prepared again if it is used again. */
  release(effect: Effect): void;
  /** Frees everything. The renderer cannot be used afterwards. */
  dispose(): void;
}

const CHOICES = ['auto', 'webgpu', 'webgl2'];
const ATTEMPTS = 3;

export async function openRenderer(platform: Platform, options: RendererOptions): Promise<Renderer> {
  const { backend: choice = 'auto', canvas } = options;
  if (!CHOICES.includes(choice))
    fail('INVALID_ARGUMENT', `backend must be ${CHOICES.join(' or ')}, not ${show(choice)}`);
  let name: BackendName = choice === 'auto' ? 'webgpu' : choice;
  let fallbackReason: string | undefined;
  let disposed = false;
  let session: Session | undefined;
  let opening: Promise<Session> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  // A canvas keeps the first kind of context that it is asked for, so WebGPU asks only when it first draws.
  let canvasIsTaken = false;
  function fallBack(error: unknown): boolean {
    canvasIsTaken ||= Boolean(canvas && session?.backend.holdsCanvas);
    if (choice !== 'auto' || name !== 'webgpu' || canvasIsTaken || !platform.backends.includes('webgl2')) return false;
    [name, fallbackReason] = ['webgl2', errorMessage(error)];
    return true;
  }

  async function open(): Promise<Session> {
    canvasIsTaken ||= Boolean(canvas && session?.backend.holdsCanvas);
    session?.destroy();
    session = undefined;
    try {
      session = new Session(await platform.open(name, canvas), platform.decode);
      if (disposed) session.destroy();
      return session;
    } catch (error) {
      if (fallBack(error)) return open();
      if (fallbackReason) fail('GPU_UNAVAILABLE', `${fallbackReason}. ${errorMessage(error)}`, error);
      throw error;
    }
  }

  const isStale = ({ backend }: Session): boolean => backend.lost || backend.name !== name;
  const checkOpen = (): void => void (disposed && fail('RENDERER_DISPOSED', 'The renderer has been disposed of'));

  /** Does `work` once its effects are ready, and again on a new session if the GPU is lost meanwhile. */
  async function attempt<T>(effects: Effect[], work: (session: Session) => T | Promise<T>): Promise<T> {
    for (let tries = 0; tries < ATTEMPTS; tries++) {
      checkOpen();
      const current =
        session && !isStale(session) ? session : await (opening ??= open().finally(() => (opening = undefined)));
      try {
        await Promise.all([placeEffect(), ...effects].map((effect) => current.prepare(effect)));
        checkOpen();
        if (isStale(current)) continue;
        const result = await work(current);
        if (!current.backend.lost) return result;
        (result as Partial<VideoFrame> | undefined)?.close?.();
      } catch (error) {
        checkOpen();
        if (isStale(current) || (hasCode(error, 'UNSUPPORTED_SHADER') && fallBack(error))) continue;
        throw error instanceof EddycastError ? error : fail('GPU_ERROR', errorMessage(error), error);
      }
    }
    return fail('GPU_LOST', `The GPU was lost ${ATTEMPTS} times in a row`);
  }

  function enqueue<T>(task: () => T | Promise<T>): Promise<T> {
    const result = queue.then(task);
    queue = result.catch(() => undefined);
    return result;
  }

  async function draw<T>(scene: Scene, work: (session: Session, plan: Plan) => T | Promise<T>): Promise<T> {
    const plan = planScene(scene);
    const effects = plan.steps.map((step) => step.effect);
    return enqueue(() => attempt(effects, (current) => work(current, plan)));
  }

  await attempt([], () => undefined).catch((error: unknown) => {
    session?.destroy();
    throw error;
  });
  return {
    get backend() {
      return name;
    },
    get fallbackReason() {
      return fallbackReason;
    },
    prepare: async (...effects) => attempt(effects.map(requireEffect), () => undefined),
    render: (scene) =>
      draw(scene, (current, plan) => {
        if (!canvas)
          fail(
            'INVALID_ARGUMENT',
            'render() needs createRenderer({ canvas }). Without one, use renderFrame() or renderPixels()',
          );
        current.present(plan);
      }),
    renderFrame: (scene, init) =>
      draw(scene, (current, plan) => {
        current.present(plan);
        return new VideoFrame(current.backend.canvas!, { timestamp: Math.round(plan.time * 1e6), ...init });
      }),
    renderPixels: (scene) =>
      draw(scene, async (current, plan) => ({
        data: await current.read(plan),
        width: plan.width,
        height: plan.height,
      })),
    release: (effect) => void enqueue(() => session?.release(effect)),
    dispose() {
      if (!disposed) session?.destroy();
      disposed = true;
    },
  };
}
