import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { LIVE_VERSION as version, NOTHING, streamingDomain } from './common.js';

const config = z.object({
  DomainName: streamingDomain,
  NotifyUrl: field.httpUrl().optional().describe('Is told of files and errors. One of the two URLs is required.'),
  OnDemandUrl: field.httpUrl().optional().describe('Is asked whether to record, under rules with `OnDemand=1`.'),
  NeedStatusNotify: field.boolean().optional().describe('Whether to tell of starts and pauses too. Default: false.'),
  NotifyReqAuth: field.boolean().optional().describe('Whether to sign the callbacks. Default: false.'),
  NotifyAuthKey: field
    .matching(/^[!-~]{1,64}$/, 'up to 64 ASCII characters with no spaces')
    .optional()
    .describe('Required if `NotifyReqAuth` is true.'),
});

export const recordCallbackActions = [
  defineAction({
    name: 'AddLiveRecordNotifyConfig',
    version,
    summary: "Sets the URLs for a domain's recording callbacks.",
    params: config,
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveRecordNotifyConfig',
    version,
    summary: "Changes a domain's recording callbacks. What is left out stays as it is.",
    params: config,
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveRecordNotifyConfig',
    version,
    summary: "Gives a domain's recording callback settings.",
    params: z.object({ DomainName: streamingDomain }),
    result: z.object({
      LiveRecordNotifyConfig: z.object({
        DomainName: z.string(),
        NotifyUrl: z.string().optional(),
        OnDemandUrl: z.string().optional(),
        NeedStatusNotify: z.boolean(),
        NotifyReqAuth: z.boolean(),
        NotifyAuthKey: z.string().optional(),
      }),
    }),
  }),
  defineAction({
    name: 'DeleteLiveRecordNotifyConfig',
    version,
    summary: "Stops a domain's recording callbacks.",
    params: z.object({ DomainName: streamingDomain }),
    result: NOTHING,
  }),
] as const;
