import type { Program } from './link.js';
import { generatedName, withAuthorNames } from './names.js';
import type { Stage } from './shader.js';
import { failShader, type Token } from './tokens.js';
import { PRESENTING, uniformValue } from './uniforms.js';

/** How the GLSL that one back end needs differs from the other's. */
export interface Dialect {
  /** The version and the declarations of `ec_uniforms` and the samplers. */
  header(uniformVectors: number, samplers: string[]): string;
  varyingLayout(location: number): string;
  vertexIndex: string;
  /** Moves `gl_Position` to the back end's clip space. It may read `ec_presenting`. */
  toClipSpace: string;
  rewrite?(code: readonly Token[]): readonly Token[];
}

export interface Emitted {
  readonly text: string;
  /** Throws a compiler's log as an error on the author's line. */
  failWith(log: string): never;
}

/** The complete GLSL of one stage. */
export function emit(program: Program, stage: Stage, dialect: Dialect): Emitted {
  const { source, code } = program.stages[stage];
  const varyings = program.varyings.map(({ type, flat }, location) => {
    const storage = `${flat ? 'flat ' : ''}${stage === 'vertex' ? 'out' : 'in'}`;
    return `${dialect.varyingLayout(location)} ${storage} ${type} ec_varying${location};`;
  });
  const presenting = `bool ec_presenting = bool(${uniformValue(PRESENTING, 'INT')});`;
  const [globals, main] =
    stage === 'vertex'
      ? [
          'vec2 ec_corner;',
          `ec_corner = vec2(${dialect.vertexIndex} & 1, ${dialect.vertexIndex} >> 1); ec_main(); ${dialect.toClipSpace}`,
        ]
      : [
          'vec4 ec_color[1]; layout(location = 0) out vec4 ec_output;',
          // Effects work with straight alpha, and canvases take it premultiplied.
          `ec_color[0] = vec4(0.0); ec_main(); vec4 color = clamp(ec_color[0], 0.0, 1.0);
           ec_output = vec4(color.rgb * (ec_presenting ? color.a : 1.0), color.a);`,
        ];

  const header = dialect.header(program.uniformVectors, program.samplers.map(generatedName));
  const lines = [...header.split('\n'), ...varyings, `float ec_ignored; ${globals}`];
  const authorLines = lines.map(() => 0);
  for (const { text, line } of dialect.rewrite?.(code) ?? code) {
    if (line === authorLines.at(-1)) {
      lines[lines.length - 1] += ` ${text}`;
    } else {
      lines.push(text);
      authorLines.push(line);
    }
  }
  return {
    text: `${lines.join('\n')}\nvoid main() { ${presenting} ${main} }\n`,
    failWith(log) {
      const [, line, message = log] = /ERROR: \d+:(\d+): *(?:'' *: *)?(.*)/.exec(log) ?? [];
      const tidy = withAuthorNames(message)
        .replace(/[\s\0]+/g, ' ')
        .trim();
      return failShader(source, authorLines[Number(line) - 1] ?? 0, tidy);
    },
  };
}
