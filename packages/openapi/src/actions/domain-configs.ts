import { z } from 'zod';
import { defineAction } from '../action.js';
import { LIMITS } from '../limits.js';
import * as field from '../params/field.js';
import { anyDomain, ingestDomain, LIVE_VERSION as version, NOTHING, wrapped } from './common.js';

const functionName = field.matching(/^\w{1,64}$/, 'the name of a function');
// Callers write numbers with and without quotes.
const scalar = z.union([z.string(), z.number(), z.boolean()], 'expected a string or a number').transform(String);

const functionArgs = z
  .array(z.object({ argName: z.string().min(1).max(64), argValue: scalar }))
  .max(LIMITS.listItems)
  .refine((args) => new Set(args.map(({ argName }) => argName)).size === args.length, 'an argName is given twice');

const domainFunction = z
  .object({ functionName: z.string().min(1).max(64), functionArgs, configId: scalar.nullish() })
  .transform((given): { functionName: string; args: Record<string, string>; configId?: string } => ({
    functionName: given.functionName,
    args: Object.fromEntries(given.functionArgs.map(({ argName, argValue }) => [argName, argValue])),
    ...(given.configId && { configId: given.configId }),
  }));

export const domainConfigActions = [
  defineAction({
    name: 'BatchSetLiveDomainConfigs',
    version,
    summary: 'Sets functions of domains: URL signing, referer and IP lists, response headers, remote authentication.',
    params: z.object({
      DomainNames: field.commaList(anyDomain),
      Functions: field
        .json(
          z.array(domainFunction).min(1).max(LIMITS.listItems),
          'JSON like [{"functionName":"…","functionArgs":[{"argName":"…","argValue":"…"}]}]',
        )
        .describe('An item with a `configId` replaces that config.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveDomainConfigs',
    version,
    summary: "Gives the arguments of a domain's functions, signing keys included.",
    params: z.object({ DomainName: anyDomain, FunctionNames: field.commaList(functionName) }),
    result: z.object({
      DomainConfigs: wrapped(
        'DomainConfig',
        z.object({
          ConfigId: z.string(),
          FunctionName: z.string(),
          Status: z.string(),
          FunctionArgs: wrapped('FunctionArg', z.object({ ArgName: z.string(), ArgValue: z.string() })),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'BatchDeleteLiveDomainConfigs',
    version,
    summary: 'Removes functions from domains.',
    params: z.object({ DomainNames: field.commaList(anyDomain), FunctionNames: field.commaList(functionName) }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveSpecificConfig',
    version,
    summary: 'Removes single uses of functions, such as one response header, by the ids that describing gives.',
    params: z.object({ DomainName: anyDomain, ConfigId: field.commaList(field.text(32)) }),
    result: NOTHING,
  }),
  defineAction({
    name: 'SetLiveDomainLimit',
    version,
    extension: true,
    summary: 'Limits how many streams may be published to an ingest domain at once.',
    params: z.object({ DomainName: ingestDomain, LimitNum: field.integer(0, 1_000_000).describe('0 is no limit.') }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveDomainLimit',
    version,
    summary: "Gives a domain's limit on concurrent streams, and how many it has now.",
    params: z.object({ DomainName: anyDomain }),
    result: z.object({
      LiveDomainLimitList: wrapped(
        'LiveDomainLimit',
        z.object({ DomainName: z.string(), LimitNum: z.number(), CurrentNum: z.number() }),
      ),
    }),
  }),
] as const;
