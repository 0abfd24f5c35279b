import { describe, expect, it } from 'vitest';
import { bundledEffects } from '../../dist/bundled.js';
import { filter, shader } from '../packages.js';
import { A, agreement } from '../pictures.js';
import { BACKENDS, draw, inPage, openPage, site } from './harness.js';

// WGSL has no infinite constants.
const WEBGL2_ONLY = filter({ fragment: shader('min(texture2D(frame, uv), 1.0 / 0.0)') });

export function lifetimeSuite() {
  describe.for(BACKENDS)('on %s', (backend) => {
    it('a preview compiles, allocates and reads back nothing, whatever its params', async () => {
      const { first, later } = await inPage(async ({ gecf, bundled, counting, A, B }, backend) => {
        const renderer = await gecf.createRenderer({ backend, canvas: document.createElement('canvas') });
        const [fade, bloom] = [await bundled('fade'), await bundled('bloom')];
        const render = (at) =>
          renderer.render({
            inputs: [A, B],
            effects: [fade, { effect: bloom, params: { strength: at } }, bloom],
            progress: at,
          });
        const first = await counting(() => render(0));
        const later = await counting(() => Promise.all([0.2, 0.4, 0.6].map(render)));
        renderer.dispose();
        return { first, later };
      }, backend);
      expect(first.createTexture, 'textures for two inputs and nine passes').toBe(4);
      expect(later).toEqual({ [backend === 'webgpu' ? 'draw' : 'drawArrays']: 27 });
    });

    it.for(['its own', "the caller's"])('recovers from losing the GPU of %s canvas', async (whose) => {
      const pictures = await inPage(
        async ({ gecf, bundled, devices, contexts, pixelsOf, A }, { backend, isGiven }) => {
          const renderer = await gecf.createRenderer({
            backend,
            canvas: isGiven ? document.createElement('canvas') : undefined,
          });
          const scene = { inputs: [A], effects: [await bundled('intense')] };
          await renderer.renderFrame(scene).then((frame) => frame.close());
          const lose = () =>
            backend === 'webgpu'
              ? devices.at(-1).destroy()
              : [...contexts].at(-1).getExtension('WEBGL_lose_context').loseContext();
          lose();
          const read = await renderer.renderPixels(scene);
          lose();
          if (backend === 'webgpu') await devices.at(-1).lost;
          const frame = await renderer.renderFrame(scene);
          const shown = pixelsOf(frame);
          frame.close();
          renderer.dispose();
          return [read, shown];
        },
        { backend, isGiven: whose !== 'its own' },
      );
      const expected = await draw(backend, bundledEffects.intense);
      expect(pictures.map((picture) => agreement(picture, expected))).toEqual([1, 1]);
    });

    it('frees what it holds', async () => {
      const { made, held, reason, afterwards } = await inPage(
        async ({ gecf, bundled, counting, devices, A }, backend) => {
          let renderer;
          const made = await counting(async () => {
            renderer = await gecf.createRenderer({ backend, canvas: new OffscreenCanvas(1, 1) });
            const effects = [await bundled('intense'), await bundled('blur')];
            for (let width = 10; width < 30; width++) await renderer.render({ inputs: [A], effects, width });
            renderer.release(effects[0]);
            await renderer.renderPixels({ inputs: [A] });
          });
          const freed = await counting(() => renderer.dispose());
          const held = made.createTexture - (made.destroy ?? made.deleteTexture);
          for (const name in freed) made[name] = (made[name] ?? 0) + freed[name];
          const reason = backend === 'webgpu' && (await devices.at(-1).lost).reason;
          return {
            made,
            held,
            reason,
            afterwards: await renderer.render({ inputs: [A] }).catch((error) => error.code),
          };
        },
        backend,
      );
      expect(held, 'textures held after 20 sizes').toBeLessThanOrEqual(12);
      expect(afterwards).toBe('RENDERER_DISPOSED');
      if (backend === 'webgpu') return expect([made.destroy, reason]).toEqual([made.createTexture, 'destroyed']);
      for (const kind of ['Texture', 'Program', 'Framebuffer', 'Shader'])
        expect(made[`delete${kind}`], kind).toBe(made[`create${kind}`]);
    });

    it('refuses bad scenes, and goes on working', async () => {
      const { messages, picture } = await inPage(async ({ shared, bundled, frameOf, A }, backend) => {
        const renderer = await shared(backend);
        const closed = frameOf(A);
        closed.close();
        const scenes = [
          { inputs: [closed] },
          { inputs: [document.createElement('video')] },
          { inputs: [{ ...A, height: 5 }] },
          { inputs: [A], effects: [await bundled('fade')] },
          { inputs: [A], effects: [bundled('mono')] },
          { inputs: [A], width: 100_000 },
        ];
        const messages = await Promise.all(
          scenes.map((scene) => renderer.renderPixels(scene).catch((error) => error.message)),
        );
        return { messages, picture: await renderer.renderPixels({ inputs: [A] }) };
      }, backend);
      const expected = [
        /Input 0 has no picture/,
        /Input 0 has no picture/,
        /must be 1120 bytes/,
        /Fade is a transition/,
        /await loadEffect/,
        /a side at most/,
      ];
      expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
      expect(agreement(picture, A, 0)).toBe(1);
    });
  });

  const renderWithAuto = async ({ gecf, counting, pixelsOf, A }, files) => {
    const renderer = await gecf.createRenderer({ canvas: document.createElement('canvas') });
    let frame;
    const made = await counting(
      async () => (frame = await renderer.renderFrame({ inputs: [A], effects: [await gecf.loadEffect(files)] })),
    );
    const result = { made, backend: renderer.backend, reason: renderer.fallbackReason, picture: pixelsOf(frame) };
    frame.close();
    renderer.dispose();
    return result;
  };

  it('auto prefers WebGPU', async () => {
    const { made, backend, reason } = await inPage(renderWithAuto, bundledEffects.mono);
    expect([backend, reason, made.draw, made.drawArrays]).toEqual(['webgpu', undefined, 1, undefined]);
  });

  it('auto falls back for a shader that WebGPU cannot run, and webgpu refuses it', async () => {
    const { made, backend, reason, picture } = await inPage(renderWithAuto, WEBGL2_ONLY);
    expect([backend, made.draw, made.drawArrays, agreement(picture, A)]).toEqual(['webgl2', undefined, 1, 1]);
    expect(reason).toMatch(/node 0 "Pass", fragment: WebGPU cannot run this shader/);
    await expect(draw('webgpu', WEBGL2_ONLY)).rejects.toThrow('WebGPU cannot run this shader');
  });

  it.for([
    ['is missing', () => delete Navigator.prototype.gpu],
    ['has no adapter', () => (GPU.prototype.requestAdapter = async () => null)],
    ['could not be imported', () => (GPUQueue.prototype.copyExternalImageToTexture = () => {})],
  ])('auto falls back, saying "%s", with no translator downloaded', async ([why, cripple]) => {
    const page = await openPage(cripple);
    const { made, backend, reason } = await inPage(renderWithAuto, bundledEffects.mono, page);
    const fetched = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
    await page.close();
    expect([backend, made.drawArrays]).toEqual(['webgl2', 1]);
    expect(reason).toContain(why);
    expect([...site.files.keys()].join()).toMatch(/glslang.*naga|naga.*glslang/);
    expect(fetched).not.toMatch(/glslang|naga/);
  });
}
