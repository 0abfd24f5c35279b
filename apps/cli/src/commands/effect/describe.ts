import { existsSync } from 'node:fs';
import { bundledEffects, type BundledEffectName } from '@eddycast/gecf/effects';
import { checkEffect, loadEffect, type Effect, type EffectParam } from '@eddycast/gecf/node';

/** A file or folder of the same name comes before a bundled effect. */
export function openEffect(source: string): Promise<Effect> {
  const isBundled = Object.hasOwn(bundledEffects, source) && !existsSync(source);
  return loadEffect(isBundled ? bundledEffects[source as BundledEffectName] : source);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

export async function check(source: string): Promise<void> {
  const effect = await openEffect(source);
  printWarnings(await checkEffect(effect));
  const count = effect.nodes.length;
  console.log(`${effect.name}: a valid ${effect.kind} of ${count} node${count === 1 ? '' : 's'}`);
  for (const line of new Set(effect.params.map(describeParam))) console.log(`  ${line}`);
}

export async function list(): Promise<void> {
  for (const [name, files] of Object.entries(bundledEffects)) {
    const { kind, params } = await loadEffect(files);
    const defaults = new Set(params.map((param) => `${param.name}=${param.value.join()}`));
    console.log(`${name.padEnd(14)}${kind.padEnd(12)}${[...defaults].join(' ')}`.trimEnd());
  }
}

function describeParam({ name, type, value, min, max }: EffectParam): string {
  return `${name}=${value.join()} (${type}${min ? ` from ${min.join()}` : ''}${max ? ` up to ${max.join()}` : ''})`;
}
