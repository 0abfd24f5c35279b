// Signing, lists, headers and remote auth are "domain functions", which all share a few actions.
import type { Context } from './context.js';

export type Args = Readonly<Record<string, string | undefined>>;

async function readUses({ api, domain }: Context, name: string): Promise<{ id: string; args: Args }[]> {
  const { DomainConfigs } = await api.call('DescribeLiveDomainConfigs', { DomainName: domain, FunctionNames: [name] });
  return DomainConfigs.DomainConfig.map(({ ConfigId, FunctionArgs }) => ({
    id: ConfigId,
    args: Object.fromEntries(FunctionArgs.FunctionArg.map(({ ArgName, ArgValue }) => [ArgName, ArgValue])),
  }));
}

/** The arguments of each use of a function. */
export const readFunction = async (context: Context, name: string): Promise<Args[]> =>
  (await readUses(context, name)).map(({ args }) => args);

/** Sets all of `uses` or, if one is refused, none. */
export function setFunction({ api, domain }: Context, functionName: string, ...uses: Args[]): Promise<unknown> {
  const Functions = uses.map((args) => ({
    functionName,
    functionArgs: Object.entries(args).flatMap(([argName, argValue]) =>
      argValue === undefined ? [] : { argName, argValue },
    ),
  }));
  return api.call('BatchSetLiveDomainConfigs', { DomainNames: [domain], Functions });
}

/** Removes every use of a function. */
export const deleteFunction = ({ api, domain }: Context, name: string): Promise<unknown> =>
  api.call('BatchDeleteLiveDomainConfigs', { DomainNames: [domain], FunctionNames: [name] });

/** Removes the uses of a function that `unwanted` picks. */
export async function deleteUses(context: Context, name: string, unwanted: (args: Args) => boolean): Promise<void> {
  const ConfigId = (await readUses(context, name)).filter(({ args }) => unwanted(args)).map(({ id }) => id);
  if (ConfigId.length > 0) await context.api.call('DeleteLiveSpecificConfig', { DomainName: context.domain, ConfigId });
}
