import type { Effect, EffectNode, EffectParam, TextureSource } from '../effect.js';
import { fail } from '../errors.js';
import { link, type AttributeType } from '../glsl/link.js';
import { parseShader } from '../glsl/shader.js';
import type { ShaderSource } from '../glsl/tokens.js';
import { uniformNamedBy } from '../glsl/uniforms.js';

/** A node as each format's reader describes it. */
export interface NodeDraft {
  readonly id: number;
  readonly vertex?: ShaderSource;
  readonly attributes?: ReadonlyMap<string, AttributeType>;
  readonly fragment: ShaderSource;
  readonly textures: readonly { readonly name: string; readonly source: TextureSource; readonly where?: string }[];
  readonly params?: readonly Omit<EffectParam, 'nodeId'>[];
}

const DEFAULT_ATTRIBUTES = new Map<string, AttributeType>([
  ['position', 'POSITION'],
  ['inputTextureCoordinate', 'TEXTURECOORD'],
]);

function defaultVertex({ fragment, attributes = DEFAULT_ATTRIBUTES }: NodeDraft): ShaderSource {
  const named = (type: AttributeType): string | undefined => [...attributes].find((entry) => entry[1] === type)?.[0];
  const [position = 'position', place = 'inputTextureCoordinate'] = [named('POSITION'), named('TEXTURECOORD')];
  const text = `attribute vec4 ${position}, ${place}; varying vec2 textureCoordinate;
    void main() { gl_Position = ${position}; textureCoordinate = ${place}.xy; }`;
  return { text, where: `${fragment.where}: the default vertex shader` };
}

/** Puts nodes in drawing order and links their shaders. */
export function assemble(
  name: string,
  kind: Effect['kind'],
  drafts: readonly NodeDraft[],
  warnings = new Set<string>(),
): Effect {
  const params: EffectParam[] = [];
  const nodes = drawingOrder(drafts, warnings).map((draft): EffectNode => {
    const own = (draft.params ?? []).map((param) => ({ ...param, nodeId: draft.id }));
    params.push(...own);
    const vertex = parseShader(draft.vertex ?? defaultVertex(draft), 'vertex');
    const fragment = parseShader(draft.fragment, 'fragment');
    const attributes = draft.attributes ?? DEFAULT_ATTRIBUTES;
    const feeds = { attributes, textures: draft.textures.map((texture) => texture.name), params: own };
    const program = link(vertex, fragment, feeds, (message) => warnings.add(message));
    const uniforms = [...vertex.variables, ...fragment.variables].filter(({ storage }) => storage === 'uniform');
    for (const { name } of [...own, ...draft.textures]) {
      if (uniforms.some((uniform) => uniform.name === uniformNamedBy(name))) continue;
      warnings.add(`${draft.fragment.where}: no uniform is named ${name}, so it has no effect`);
    }
    const textures = program.samplers.map((sampler) => draft.textures.find(({ name }) => name === sampler)!.source);
    return { id: draft.id, program, textures };
  });
  return { name, kind, params, warnings: [...warnings], nodes };
}

/** The nodes that the output needs, each after those it reads. The output is the last node that no other reads. */
function drawingOrder(drafts: readonly NodeDraft[], warnings: Set<string>): NodeDraft[] {
  const byId = new Map(drafts.map((draft) => [draft.id, draft]));
  const read = new Set<NodeDraft>();

  function visit(draft: NodeDraft, order: Set<NodeDraft>, trail: number[]): void {
    if (order.has(draft)) return;
    const path = [...trail, draft.id];
    for (const { source, where } of draft.textures) {
      if (!('node' in source)) continue;
      const needed = byId.get(source.node) ?? fail('INVALID_EFFECT', `${where}: there is no node ${source.node}`);
      if (path.includes(source.node)) {
        const cycle = [...path.slice(path.indexOf(source.node)), source.node].join(' -> ');
        fail('INVALID_EFFECT', `${where}: the nodes read each other in a cycle: ${cycle}`);
      }
      read.add(needed);
      visit(needed, order, path);
    }
    order.add(draft);
  }

  const checked = new Set<NodeDraft>();
  for (const draft of drafts) visit(draft, checked, []);
  const order = new Set<NodeDraft>();
  const output = drafts.findLast((draft) => !read.has(draft))!;
  visit(output, order, []);
  for (const { id } of drafts.filter((draft) => !order.has(draft))) {
    warnings.add(`node ${id} is not drawn, since the output, node ${output.id}, does not depend on it`);
  }
  return [...order];
}
