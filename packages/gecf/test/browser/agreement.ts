import { beforeAll, expect, it } from 'vitest';
import { bundledEffects } from '../../dist/bundled.js';
import { glTransitions, png } from '../packages.js';
import { A, agreement, B } from '../pictures.js';
import { draw, site } from './harness.js';

const PROGRESS = 0.43;

// Many of the shaders make noise from the last bits of a coordinate. The peer draws one triangle where we draw two,
// and only at powers of two do both come to exactly the same coordinates.
const PEER_SIZE = { width: 64, height: 32 };

export function agreementSuite() {
  beforeAll(() => site.page.addScriptTag({ url: '/peer.js', type: 'module' }).then(() => {}));

  it('has the whole gl-transitions collection to test', () => expect(glTransitions).toHaveLength(125));

  it.for(glTransitions)('on $name, and with the gl-transition package', async (transition) => {
    const files = { 'shader.glsl': transition.glsl, 'luma.png': png(A), 'displacementMap.png': png(A) };
    const [webgpu, webgl2] = [
      await draw('webgpu', files, { progress: PROGRESS }),
      await draw('webgl2', files, { progress: PROGRESS }),
    ];
    expect(agreement(webgpu, webgl2)).toBeGreaterThanOrEqual(0.99);

    const ours = await draw('webgl2', files, { progress: PROGRESS, ...PEER_SIZE, fit: 'stretch' });
    const request = [transition, PROGRESS, PEER_SIZE];
    const peer = await site.page.evaluate((args) => globalThis.drawWithPeer(...args), request);
    expect(agreement(ours, peer), 'with the peer').toBeGreaterThanOrEqual(0.99);
  });

  const SETTINGS = { adjust: { exposure: 0.5, contrast: 1.2, saturation: 0.7, temperature: 0.4 } };

  it.for(Object.keys(bundledEffects))('on the bundled %s', async (name) => {
    const scene = { progress: PROGRESS, time: 1.3, params: SETTINGS[name] };
    const [webgpu, webgl2] = [
      await draw('webgpu', bundledEffects[name], scene),
      await draw('webgl2', bundledEffects[name], scene),
    ];
    expect(agreement(webgpu, webgl2)).toBeGreaterThanOrEqual(0.99);
    for (const untouched of [A, B]) expect(agreement(webgpu, untouched)).toBeLessThan(0.97);
  });
}
