import { ApiError } from '@eddycast/openapi';
import { identityOf, requireFunction, withConfig, withoutConfigs } from '../core/domain-configs.js';
import type { Domain, DomainConfig, Domains } from '../core/domains.js';
import { hyphenate, type Entry } from './entry.js';

/** The names of the arguments that the file gave, for each function of a domain. */
export type DeclaredFunctions = Record<string, string[]>;

/** One use of a function in the file. */
interface Use {
  entry: Entry;
  args: Map<string, Entry>;
}

const argumentName = ({ key }: Entry): string => hyphenate(key).replaceAll('-', '_');

function argumentText(entry: Entry): string {
  // To some functions the word means something, and it must never become a signing key by accident.
  if (entry.isNull) throw entry.mistake('write "" for no value, or "null" in quotes for the word');
  const items = entry.items().map((item) => item.text());
  return items.join(',');
}

/** A function names the argument at fault only in the text of its error. */
function locate(error: unknown, { entry, args }: Use): unknown {
  if (!(error instanceof ApiError)) return error;
  const named = error.message.split(/\W+/).find((word) => args.has(word));
  return (named ? args.get(named)! : entry).mistake(error.message, error);
}

/** Takes back what an earlier file gave and this one does not. Signing goes back to how it starts, and not to off. */
function retract(domains: Domains, domain: Domain, before: DeclaredFunctions, now: DeclaredFunctions): Domain {
  const configs = domain.configs.flatMap((config): DomainConfig[] => {
    const { name, args } = config;
    if (!Object.hasOwn(before, name)) return [config];
    const initial = domains.functions.get(name)?.initial?.();
    if (!initial) return Object.hasOwn(now, name) ? [config] : [];
    const kept = Object.entries(args).filter(([arg]) => !before[name]!.includes(arg) || now[name]?.includes(arg));
    return [{ ...config, args: { ...initial, ...Object.fromEntries(kept) } }];
  });
  return { ...domain, configs };
}

/** Makes the file's uses of a function the only ones that a domain has. Those that it had keep their ids. */
async function applyFunction(domains: Domains, domain: string, name: string, uses: Use[]): Promise<void> {
  const definition = requireFunction(domains, name);
  const identify = (args: DomainConfig['args']): string =>
    definition.identity ? identityOf(definition, { name, args }) : '';
  const identities = new Set<string>();
  for (const use of uses) {
    const args = Object.fromEntries([...use.args].map(([arg, entry]) => [arg, argumentText(entry)]));
    await domains
      .update([domain], (old) => withConfig(domains, old!, { functionName: name, args }))
      .catch((error: unknown) => {
        throw locate(error, use);
      });
    if (identities.has(identify(args))) throw use.entry.mistake('sets the same thing as an earlier item');
    identities.add(identify(args));
  }
  // An empty `aliauth:` is more likely a block that was commented out than a wish to turn signing off.
  if (definition.initial) return;
  const isStale = (config: DomainConfig): boolean => config.name === name && !identities.has(identify(config.args));
  await domains.update([domain], (old) => withoutConfigs(old!, isStale));
}

/** Applies the `functions` of a domain, in place of those that the last start's file gave. */
export async function applyFunctions(
  domains: Domains,
  domain: string,
  section: Entry | undefined,
  before: DeclaredFunctions,
): Promise<DeclaredFunctions> {
  const functions = [...(section?.known([...domains.functions.keys()].sort(), String) ?? [])].map(([name, list]) => ({
    name,
    uses: list.items().map((entry) => ({ entry, args: entry.members(argumentName) })),
  }));
  const declared = Object.fromEntries(
    functions.map(({ name, uses }) => [name, uses.flatMap(({ args }) => [...args.keys()])]),
  );
  await domains.update([domain], (old) => retract(domains, old!, before, declared));
  for (const { name, uses } of functions) await applyFunction(domains, domain, name, uses);
  return declared;
}
