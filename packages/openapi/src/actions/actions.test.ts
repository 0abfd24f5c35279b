import { describe, expect, it } from 'vitest';
import { parseParams } from '../params/parse.js';
import { actions } from './index.js';

const parse = (name, params) =>
  parseParams(actions[name].params, Object.entries({ DomainName: 'a.example', ...params }));
const refusal = (code, parameter) => expect.objectContaining({ code, parameter });

describe('packaging rules', () => {
  const add = (params) => parse('AddLivePackageConfig', { AppName: 'live', StreamName: '*', ...params });

  it.each([
    [{ Protocol: 'HLS_CMAF' }, 5, undefined],
    [{ Protocol: 'DASH_CMAF', SegmentDuration: '10', PartDuration: '0' }, 10, undefined],
    [{ Protocol: 'LLHLS_TS' }, 1, 350],
    [{ Protocol: 'LLHLS_CMAF', SegmentDuration: '2' }, 2, 700],
    [{ Protocol: 'LLHLS_CMAF', SegmentDuration: '2', PartDuration: '1000' }, 2, 1000],
  ])('resolve %j', (params, SegmentDuration, PartDuration) => {
    expect(add(params)).toMatchObject({ SegmentNum: 3, IgnoreTranscode: true, SegmentDuration, PartDuration });
  });

  it.each([
    ['SegmentDuration', '3'],
    ['PartDuration', '501'],
    ['PartDuration', '99'],
    ['SegmentNum', '11'],
  ])('refuse %s=%s for LL-HLS', (name, value) => {
    expect(() => add({ Protocol: 'LLHLS_TS', [name]: value })).toThrow(refusal('InvalidParameter', name));
  });

  it('need their lengths on update', () => {
    const update = () => parse('UpdateLivePackageConfig', { Protocol: 'HLS_CMAF', SegmentNum: 3 });
    expect(update).toThrow(refusal('MissingParameter', 'SegmentDuration'));
  });
});

describe('domain functions', () => {
  const set = (Functions) => parse('BatchSetLiveDomainConfigs', { DomainNames: 'A.example., *.b.example', Functions });
  const arg = (argName, argValue) => ({ argName, argValue });

  it('become records of strings, empty ones included', () => {
    const functionArgs = [arg('ali_auth_delta', 1800), arg('auth_key2', '')];
    expect(set(JSON.stringify([{ functionName: 'aliauth', functionArgs, configId: 12 }]))).toEqual({
      DomainNames: ['a.example', '.b.example'],
      Functions: [{ functionName: 'aliauth', args: { ali_auth_delta: '1800', auth_key2: '' }, configId: '12' }],
    });
  });

  it.each([
    [[arg('a', 1), arg('a', 2)], 'given twice'],
    [[arg('a', {})], '[0].functionArgs[0].argValue'],
  ])('refuse %j', (functionArgs, message) => expect(() => set([{ functionName: 'f', functionArgs }])).toThrow(message));
});

it('fills in the defaults of a time-shift rule', () => {
  expect(parse('OpenLiveShift', {})).toMatchObject({ AppName: '*', StreamName: '*', Vision: 7, IgnoreTranscode: true });
});

const notify = { NotifyUrl: 'http://example.com/hook' };
const from = { StartTime: '2024-01-01T00:00:00Z' };

it.each([
  ['AddLiveDomain', { DomainName: 'http://a.example' }, 'InvalidParameter', 'DomainName'],
  ['AddLiveDomain', { LiveDomainType: 'liveEdge' }, 'MissingParameter', 'Region'],
  ['OpenLiveShift', { AppName: '../x' }, 'InvalidParameter', 'AppName'],
  ['SetLiveStreamsNotifyUrlConfig', { NotifyUrl: 'file:///etc/hosts' }, 'InvalidNotifyUrl.Malformed', 'NotifyUrl'],
  ['SetLiveStreamsNotifyUrlConfig', { NotifyUrl: 'http://a/\r\nb' }, 'InvalidNotifyUrl.Malformed', 'NotifyUrl'],
  ['SetLiveStreamsNotifyUrlConfig', { ...notify, NotifyReqAuth: 'yes' }, 'MissingParameter', 'NotifyAuthKey'],
  ['DescribeLiveStreamsPublishList', from, 'MissingParameter', 'EndTime'],
  ['DescribeLiveStreamsPublishList', { ...from, EndTime: 'soon' }, 'InvalidEndTime.Malformed', 'EndTime'],
  ['DescribeLiveStreamsPublishList', { ...from, EndTime: from.StartTime }, 'InvalidEndTime.Mismatch', 'EndTime'],
  [
    'DescribeLiveStreamsPublishList',
    { ...from, EndTime: '2024-01-31T00:00:01Z' },
    'InvalidEndTime.Mismatch',
    'EndTime',
  ],
])('%s refuses %j', (name, params, code, parameter) => {
  expect(() => parse(name, params)).toThrow(refusal(code, parameter));
});
