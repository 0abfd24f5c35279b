import { fail } from '../errors.js';
import { LIMITS } from '../limits.js';
import { parseDeclaration, splitStatements, type Declaration } from './declarations.js';
import { evaluate } from './expression.js';
import { rename } from './names.js';
import { preprocess } from './preprocess.js';
import { failShader, isName, type ShaderSource, type Token } from './tokens.js';

export type Stage = 'vertex' | 'fragment';

/** A variable through which a shader meets the outside. */
export interface Variable {
  readonly storage: 'uniform' | 'in' | 'out';
  readonly name: string;
  readonly type: string;
  readonly line: number;
  readonly flat: boolean;
  /** Its number of elements if it is an array: NaN if that could not be worked out. */
  readonly length?: number;
}

/**
 * A shader of either dialect, taken apart. In `body` every uniform, input and output has become a plain global,
 * which a generated `main` fills or reads around the call of the author's.
 */
export interface Shader {
  readonly source: ShaderSource;
  readonly variables: readonly Variable[];
  /** The words that appear outside the declarations of `variables`. */
  readonly used: ReadonlySet<string>;
  readonly body: readonly Token[];
  /** The functions that give globals their first values, in order. */
  readonly initialisers: readonly string[];
}

const STORAGE: Record<Stage, Record<string, Variable['storage']>> = {
  vertex: { uniform: 'uniform', attribute: 'in', in: 'in', varying: 'out', out: 'out' },
  fragment: { uniform: 'uniform', varying: 'in', in: 'in', out: 'out' },
};

export function parseShader(source: ShaderSource, stage: Stage): Shader {
  if (source.text.length > LIMITS.shaderCharacters) {
    fail('EFFECT_TOO_LARGE', `${source.where}: a shader may have ${LIMITS.shaderCharacters} characters at most`);
  }
  const variables: Variable[] = [];
  const initialisers: string[] = [];
  const body: Token[][] = [];
  const used = new Set<string>();
  const callable = new Set<string>();
  const constants = new Map<string, number | undefined>();
  const integer = (tokens: readonly Token[]): number | undefined => evaluate(tokens, (name) => constants.get(name));
  const generated = (text: string): void => void body.push([{ text, line: body.at(-1)?.at(-1)?.line ?? 0 }]);
  const keep = (tokens: readonly Token[]): void => void body.push(rename(tokens, callable));
  const keepAsUsed = (tokens: readonly Token[]): void => {
    for (const { text } of tokens) used.add(text);
    keep(tokens);
  };

  function addFunction(statement: Token[], bracket: number): void {
    callable.add(statement[bracket - 1]!.text);
    if (statement[0]!.text === 'void' || !statement.some(({ text }) => text === 'return')) return keepAsUsed(statement);
    // GLSL lets a path end without a value, and WGSL does not.
    keepAsUsed(statement.slice(0, -1));
    keep(statement.slice(0, bracket - 1).map(({ text }) => ({ text, line: statement.at(-1)!.line })));
    generated('ec_none; return ec_none; }');
  }

  function addVariables({ qualifiers, type, declarators }: Declaration, storage: Variable['storage']): void {
    for (const { name, declared, size, initialiser } of declarators) {
      if (initialiser)
        failShader(source, name.line, `${name.text} gets its value from outside, and cannot have one here`);
      const length = size && (integer(size) ?? NaN);
      variables.push({
        storage,
        name: name.text,
        type: type.text,
        line: name.line,
        flat: qualifiers.has('flat'),
        length,
      });
      if (type.text === 'sampler2D' && !size) continue;
      if (type.text.includes('sampler')) failShader(source, name.line, 'a texture must be a single sampler2D');
      keep([type, ...declared]);
      generated(';');
    }
  }

  // ES 1.00 compilers let a global's first value depend on uniforms. ES 3.00 ones do not, so it is set by a function.
  function addGlobals({ type, declarators }: Declaration): void {
    for (const { name, initialiser } of declarators) {
      keep([type, name]);
      generated(';');
      if (!initialiser) continue;
      initialisers.push(`ec_initialise${initialisers.length}`);
      generated(`void ${initialisers.at(-1)}() {`);
      keepAsUsed([name, { ...name, text: '=' }, ...initialiser]);
      generated('; }');
    }
  }

  for (const statement of splitStatements(source, withoutPrecision(preprocess(source)))) {
    const words = statement.map((token) => token.text);
    const bracket = words.indexOf('(');
    const isFunction = bracket > 1 && isName(words[bracket - 1]) && !words.slice(0, bracket).includes('=');
    if (words[0] === 'invariant' && words.length === 3) continue;
    if (words[0] === 'struct') {
      callable.add(words[1]!);
      keepAsUsed(statement);
    } else if (isFunction && (bracket === 2 || words[1] === '[')) {
      addFunction(statement, bracket);
    } else {
      if (isFunction && words.at(-1) === '}') failShader(source, statement[bracket - 3]!.line, 'expected ";"');
      const declaration = parseDeclaration(source, statement);
      const { qualifiers, declarators } = declaration;
      const storage = [...qualifiers].map((qualifier) => STORAGE[stage][qualifier]).find(Boolean);
      if (storage) addVariables(declaration, storage);
      else if (qualifiers.size === 0 && declarators.every(({ size }) => !size)) addGlobals(declaration);
      else keepAsUsed(statement);
      for (const { name, initialiser = [] } of declarators) constants.set(name.text, integer(initialiser));
    }
  }
  if (!callable.has('main')) failShader(source, 0, 'there is no main()');
  return { source, variables, used, body: body.flat(), initialisers };
}

export function usedVariables(shader: Shader, storage: Variable['storage']): Variable[] {
  return shader.variables.filter((variable) => variable.storage === storage && shader.used.has(variable.name));
}

/** WGSL has one precision, so WebGL2 is given its highest throughout. Android's camera sampler is a plain one here. */
function withoutPrecision(tokens: readonly Token[]): Token[] {
  const kept = tokens.filter(({ text }) => !/^(low|medium|high)p$/.test(text));
  const startsStatement = (index: number): boolean =>
    kept[index]?.text === 'precision' && kept[index + 2]?.text === ';';
  return kept
    .filter((_, index) => !startsStatement(index) && !startsStatement(index - 1) && !startsStatement(index - 2))
    .map((token) => (token.text === 'samplerExternalOES' ? { ...token, text: 'sampler2D' } : token));
}
