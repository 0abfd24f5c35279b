import { errorMessage } from '@eddycast/media';
import { imagesOf, nodesOf, type Effect, type EffectNode } from '../effect.js';
import { fail } from '../errors.js';
import { packUniforms } from '../glsl/uniforms.js';
import type { Backend, Platform, Resource, Texture } from './backend.js';
import { copyStep, fitStep } from './place.js';
import { TexturePool } from './pool.js';
import type { Plan, Step } from './scene.js';
import { sizeOf, type Size } from './source.js';

interface Prepared {
  readonly pipelines: Map<EffectNode, Resource>;
  readonly images: Map<object, Texture>;
}

/** All that a renderer holds on one device or context. When that is lost, a new session takes over. */
export class Session {
  readonly backend: Backend;
  readonly #decode: Platform['decode'];
  readonly #pool: TexturePool;
  readonly #preparing = new Map<Effect, Promise<void>>();
  readonly #prepared = new Map<Effect, Prepared>();
  #destroyed = false;

  constructor(backend: Backend, decode: Platform['decode']) {
    this.backend = backend;
    this.#decode = decode;
    this.#pool = new TexturePool(backend);
  }

  /** A failure is remembered too, so that a broken effect is not compiled again for every frame. */
  prepare(effect: Effect): Promise<void> {
    if (!this.#preparing.has(effect)) this.#preparing.set(effect, this.#build(effect));
    return this.#preparing.get(effect)!;
  }

  async release(effect: Effect): Promise<void> {
    await this.#preparing.get(effect)?.catch(() => undefined);
    destroyAll(this.#prepared.get(effect));
    this.#prepared.delete(effect);
    this.#preparing.delete(effect);
  }

  destroy(): void {
    this.#destroyed = true;
    this.#prepared.forEach(destroyAll);
    this.#prepared.clear();
    this.#preparing.clear();
    this.#pool.endFrame(0);
    this.backend.destroy();
  }

  /** Draws a plan whose effects are prepared. */
  present(plan: Plan): void {
    const canvas = this.backend.canvas ?? fail('INVALID_ARGUMENT', 'Node has no canvas: use renderPixels()');
    this.#checkSize('The result', plan);
    if (canvas.width !== plan.width) canvas.width = plan.width;
    if (canvas.height !== plan.height) canvas.height = plan.height;
    try {
      this.#drawChain(plan, true);
    } finally {
      this.#pool.endFrame();
    }
  }

  async read(plan: Plan): Promise<Uint8ClampedArray<ArrayBuffer>> {
    this.#checkSize('The result', plan);
    try {
      return await this.backend.read(this.#drawChain(plan, false)!);
    } finally {
      this.#pool.endFrame();
    }
  }

  async #build(effect: Effect): Promise<void> {
    const prepared: Prepared = { pipelines: new Map(), images: new Map() };
    try {
      for (const node of nodesOf(effect)) prepared.pipelines.set(node, await this.backend.compile(node.program));
      for (const image of imagesOf(effect)) {
        const source =
          'data' in image
            ? image
            : await this.#decode(image).catch((error: unknown) =>
                fail('INVALID_EFFECT', `${image.file} cannot be decoded: ${errorMessage(error)}`, error),
              );
        this.#checkSize(`An image of ${effect.name}`, source);
        prepared.images.set(image, this.backend.createTexture(source));
        this.backend.upload(prepared.images.get(image)!, source, true);
        if ('close' in source) source.close();
      }
    } catch (error) {
      destroyAll(prepared);
      throw error;
    }
    if (this.#destroyed) destroyAll(prepared);
    else this.#prepared.set(effect, prepared);
  }

  #checkSize(what: string, { width, height }: Size): void {
    if (Math.max(width, height) <= this.backend.maxSide) return;
    fail(
      'INVALID_ARGUMENT',
      `${what} is ${width}x${height}, and this GPU takes ${this.backend.maxSide} a side at most`,
    );
  }

  #drawChain(plan: Plan, toCanvas: boolean): Texture | undefined {
    const inputs = plan.inputs.map((source, index) => {
      const size = sizeOf(source, `Input ${index}`);
      this.#checkSize(`Input ${index}`, size);
      const texture = this.#pool.take(size);
      this.backend.upload(texture, source);
      const fit = fitStep(size, plan);
      return fit ? this.#drawStep(plan, fit, [texture], false)! : texture;
    });

    const last = plan.steps.at(-1);
    const turnsOver = toCanvas && this.backend.canvasIsUpsideDown;
    const needsCopy = !last || (turnsOver && nodesOf(last.effect).at(-1)!.program.dependsOnOrientation);
    const steps = needsCopy ? [...plan.steps, copyStep()] : plan.steps;
    let picture = inputs[0];
    for (const [index, step] of steps.entries()) {
      picture = this.#drawStep(plan, step, [picture!, inputs[1]!], toCanvas && index === steps.length - 1);
    }
    return picture;
  }

  /** Gives the first input back to the pool, and each node's result once the last node that reads it is drawn. */
  #drawStep(plan: Plan, { effect, values, progress }: Step, inputs: Texture[], toCanvas: boolean): Texture | undefined {
    const { pipelines, images } = this.#prepared.get(effect)!;
    const nodes = nodesOf(effect);
    const results = new Map<number, Texture>();
    const builtIns = {
      BUILTIN_PROGRESS: progress,
      BUILTIN_WIDTH: plan.width,
      BUILTIN_HEIGHT: plan.height,
      BUILTIN_PTS: plan.time * 1000,
    };
    let target: Texture | undefined;
    for (const node of nodes) {
      target = toCanvas && node === nodes.at(-1) ? undefined : this.#pool.take(plan);
      const textures = node.textures.map((source) =>
        'input' in source
          ? inputs[source.input]!
          : 'node' in source
            ? results.get(source.node)!
            : images.get(source.image)!,
      );
      const params = effect.params.flatMap(({ nodeId, type }, at) =>
        nodeId === node.id ? [{ type, value: values[at]! }] : [],
      );
      const uniforms = packUniforms(builtIns, !target, params);
      this.backend.draw(pipelines.get(node)!, uniforms, textures, target);
      for (const [id, result] of results) {
        const lastReader = nodes.findLast(({ textures }) =>
          textures.some((source) => 'node' in source && source.node === id),
        );
        if ((lastReader ?? node) === node && results.delete(id)) this.#pool.give(result);
      }
      if (target) results.set(node.id, target);
    }
    this.#pool.give(inputs[0]!);
    return target;
  }
}

function destroyAll(prepared: Prepared | undefined): void {
  for (const resource of [...(prepared?.pipelines.values() ?? []), ...(prepared?.images.values() ?? [])])
    resource.destroy();
}
