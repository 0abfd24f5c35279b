import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { anyDomain, ingestDomain, LIVE_VERSION as version, NOTHING, streamingDomain, wrapped } from './common.js';

const TYPES = ['liveVideo', 'liveEdge'] as const;
const STATUSES = ['online', 'offline', 'configuring'] as const;
const NO_EFFECT = 'Kept and returned, with no other effect.';

const oneDomain = z.object({ DomainName: anyDomain });
const mapping = z.object({ PushDomain: ingestDomain, PullDomain: streamingDomain });
const playMapping = z.object({
  PlayDomain: anyDomain.describe('The sub-domain.'),
  PullDomain: anyDomain.describe('The main streaming domain.'),
});
const DOMAIN = {
  DomainName: z.string(),
  Cname: z.string(),
  GmtCreated: z.string(),
  GmtModified: z.string(),
  LiveDomainType: z.enum(TYPES),
};

export const domainActions = [
  defineAction({
    name: 'AddLiveDomain',
    version,
    summary: 'Adds an ingest domain or a streaming domain, with URL signing on.',
    params: z.object({
      DomainName: anyDomain.describe('A leading dot makes it a wildcard.'),
      LiveDomainType: field.oneOf(TYPES).describe('`liveVideo` is for streaming and `liveEdge` for ingest.'),
      Region: field.text(64).describe(NO_EFFECT),
      Scope: field.oneOf(['domestic', 'overseas', 'global']).default('domestic').describe(NO_EFFECT),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveDomain',
    version,
    summary: 'Deletes a domain, with its mappings and settings.',
    params: oneDomain,
    result: NOTHING,
  }),
  defineAction({
    name: 'StartLiveDomain',
    version,
    summary: 'Puts a stopped domain back online.',
    params: oneDomain,
    result: NOTHING,
  }),
  defineAction({
    name: 'StopLiveDomain',
    version,
    summary: 'Takes a domain offline, and keeps its settings.',
    params: oneDomain,
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveUserDomains',
    version,
    summary: 'Lists the domains.',
    params: z.object({
      DomainName: field.text(253).optional().describe('A name, or a part of one.'),
      DomainSearchType: field
        .oneOf(['fuzzy_match', 'pre_match', 'suf_match', 'full_match'])
        .default('fuzzy_match')
        .describe('Whether `DomainName` is any part of the name, its start, its end or all of it.'),
      LiveDomainType: field.oneOf(TYPES).optional(),
      DomainStatus: field.oneOf(STATUSES).optional(),
      RegionName: field.text(64).optional(),
      PageNumber: field.pageNumber(),
      PageSize: field.pageSize(20, 50),
    }),
    result: z.object({
      Domains: wrapped(
        'PageData',
        z.object({ ...DOMAIN, Description: z.string(), LiveDomainStatus: z.enum(STATUSES), RegionName: z.string() }),
      ),
      PageNumber: z.number(),
      PageSize: z.number(),
      TotalCount: z.number(),
    }),
  }),
  defineAction({
    name: 'DescribeLiveDomainDetail',
    version,
    summary: 'Describes one domain.',
    params: oneDomain,
    result: z.object({
      DomainDetail: z.object({
        ...DOMAIN,
        DomainStatus: z.enum(STATUSES),
        Region: z.string(),
        Scope: z.string(),
        SSLProtocol: z.enum(['on', 'off']),
      }),
    }),
  }),
  defineAction({
    name: 'AddLiveDomainMapping',
    version,
    summary: 'Makes the streams of an ingest domain playable on a streaming domain.',
    params: mapping,
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveDomainMapping',
    version,
    summary: 'Parts an ingest domain from its streaming domain.',
    params: mapping,
    result: NOTHING,
  }),
  defineAction({
    name: 'AddLiveDomainPlayMapping',
    version,
    summary: 'Makes a streaming domain a sub-domain, which plays the streams of a main one.',
    params: playMapping,
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveDomainPlayMapping',
    version,
    summary: 'Parts a sub-domain from its main streaming domain.',
    params: playMapping,
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveDomainMapping',
    version,
    summary: 'Lists the domains that are mapped together: `publish` is ingest, `vhost` streaming, `play` a sub-domain.',
    params: oneDomain,
    result: z.object({
      LiveDomainModels: wrapped(
        'LiveDomainModel',
        z.object({ DomainName: z.string(), Type: z.enum(['publish', 'vhost', 'play']) }),
      ),
    }),
  }),
] as const;
