import { errorMessage } from '@eddycast/media';
import { ApiError } from '@eddycast/openapi';
import { newConfigId, type Domain, type DomainConfig, type DomainFunction, type Domains } from './domains.js';

/** A use of a domain function, as a caller gives it. */
export interface ConfigChange {
  readonly functionName: string;
  readonly args: DomainConfig['args'];
  /** The config to replace. Without it, that is the one with the same identity. */
  readonly configId?: string;
}

/** Every request to a domain pays for its configs, so their number is bounded. */
const MAX_CONFIGS = 100;

/** Throws `InvalidParameter`, with the names that there are, unless a plugin defines the function. */
export function requireFunction({ functions }: Domains, name: string): DomainFunction<unknown> {
  const definition = functions.get(name);
  if (definition) return definition;
  const known = [...functions.keys()].sort().join(', ');
  throw new ApiError('InvalidParameter', `${name} is not a domain function. They are: ${known}.`);
}

/** Checks a config's arguments, and gives what tells it from the function's other configs. */
export function identityOf(definition: DomainFunction<unknown>, { name, args }: Omit<DomainConfig, 'id'>): string {
  try {
    const config = definition.parse(args);
    return definition.identity?.(config) ?? '';
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    throw new ApiError('InvalidParameter', `${name}: ${errorMessage(cause).replace(/\.$/, '')}.`, { cause });
  }
}

/**
 * A domain with one config added or replaced. A function that every domain starts with, such as `aliauth`, keeps the
 * arguments that are not given, so that changing the validity loses no key. Any other is replaced whole.
 */
export function withConfig(domains: Domains, domain: Domain, change: ConfigChange): Domain {
  const { functionName: name, configId } = change;
  const definition = requireFunction(domains, name);
  const siblings = domain.configs.filter((config) => config.name === name);
  const named = siblings.find(({ id }) => String(id) === configId);
  if (configId !== undefined && !named) {
    throw new ApiError('InvalidConfig.NotFound', `${domain.name} has no ${name} config with that configId.`);
  }

  const kept = definition.initial && ((named ?? siblings[0])?.args ?? definition.initial());
  const args = { ...kept, ...change.args };
  const identity = identityOf(definition, { name, args });
  const same = definition.identity ? siblings.find((old) => identityOf(definition, old) === identity) : siblings[0];
  if (named && same && named !== same) {
    throw new ApiError('ConfigAlreadyExists', `The ${name} config ${same.id} of ${domain.name} sets that already.`);
  }

  const old = named ?? same;
  if (old) return { ...domain, configs: domain.configs.with(domain.configs.indexOf(old), { ...old, args }) };
  if (domain.configs.length >= MAX_CONFIGS) {
    throw new ApiError('InvalidParameter', `${domain.name} may have ${MAX_CONFIGS} configs at most.`);
  }
  return { ...domain, configs: [...domain.configs, { id: newConfigId(), name, args }] };
}

/** A domain without the configs that `unwanted` picks. */
export function withoutConfigs(domain: Domain, unwanted: (config: DomainConfig) => boolean): Domain {
  const configs = domain.configs.filter((config) => !unwanted(config));
  return configs.length === domain.configs.length ? domain : { ...domain, configs };
}
