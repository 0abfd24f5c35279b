import type { Effect } from '../effect.js';
import { parseShader } from '../glsl/shader.js';
import { LIMITS } from '../limits.js';
import { assemble, type NodeDraft } from './assemble.js';
import type { Field } from './json.js';
import { INTENSITY } from './lookup.js';
import type { Package } from './package.js';

/** The SDK's packages from before GECF: `filters` are drawn in turn, and textures are matched by their place. */
export async function readLegacy(pack: Package, config: Field): Promise<Effect> {
  const drafts: NodeDraft[] = [];
  for (const [id, filter] of config.get('filters').items(LIMITS.nodes).entries()) {
    const field = filter.get('fragment');
    const written = field.string();
    const fragment = written.includes('{')
      ? { text: written, where: field.where }
      : { text: await pack.text(written, field.where), where: `${written} (filters[${id}].fragment)` };
    const { variables } = parseShader(fragment, 'fragment');

    const textures: NodeDraft['textures'][0][] = [
      { name: 'inputImageTexture', source: id === 0 ? { input: 0 } : { node: id - 1 } },
    ];
    for (const [index, image] of filter
      .get('images')
      .items(LIMITS.texturesPerNode - 1)
      .entries()) {
      const source = { image: await pack.image(image.string(), image.where) };
      textures.push({ name: `inputImageTexture${index + 2}`, source });
    }
    // The format has no params. At 0, this uniform would turn the filter off.
    const hasIntensity = variables.some(({ name, storage }) => name === INTENSITY.name && storage === 'uniform');
    drafts.push({ id, fragment, textures, params: hasIntensity ? [INTENSITY] : [] });
  }
  if (drafts.length === 0) config.get('filters').expected('a list of at least one filter');
  if (Number(config.get('type').value) > 0) {
    pack.warnings.add('config.json, type: this animation is built into the SDK, so only the shader is applied');
  }
  return assemble(
    config.get('name').present ? config.get('name').string() : pack.name,
    'filter',
    drafts,
    pack.warnings,
  );
}
