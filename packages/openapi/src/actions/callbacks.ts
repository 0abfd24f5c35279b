import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { ingestDomain, LIVE_VERSION as version, NOTHING } from './common.js';

export const callbackActions = [
  defineAction({
    name: 'SetLiveStreamsNotifyUrlConfig',
    version,
    summary: "Sets or replaces the URL that is told when an ingest domain's streams start and stop.",
    params: z
      .object({
        DomainName: ingestDomain,
        NotifyUrl: field.httpUrl(),
        NotifyReqAuth: field.yesNo().default(false).describe('Whether to sign the callbacks.'),
        NotifyAuthKey: field
          .matching(/^[!-~]{1,64}$/, 'up to 64 ASCII characters with no spaces')
          .optional()
          .describe('Required if `NotifyReqAuth` is yes.'),
        ExceptionNotifyUrl: field.httpUrl().optional().describe('Kept and returned. Nothing is sent to it.'),
      })
      .superRefine(({ NotifyReqAuth, NotifyAuthKey }, context) => {
        if (!NotifyReqAuth || NotifyAuthKey) return;
        field.refuse(context, 'NotifyAuthKey', 'is mandatory when NotifyReqAuth is yes', 'MissingParameter');
      }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveStreamsNotifyUrlConfig',
    version,
    summary: "Gives an ingest domain's callback settings.",
    params: z.object({ DomainName: ingestDomain }),
    result: z.object({
      LiveStreamsNotifyConfig: z.object({
        DomainName: z.string(),
        NotifyUrl: z.string(),
        NotifyReqAuth: z.enum(['yes', 'no']),
        NotifyAuthKey: z.string().optional(),
        ExceptionNotifyUrl: z.string().optional(),
      }),
    }),
  }),
  defineAction({
    name: 'DeleteLiveStreamsNotifyUrlConfig',
    version,
    summary: "Stops an ingest domain's callbacks.",
    params: z.object({ DomainName: ingestDomain }),
    result: NOTHING,
  }),
] as const;
