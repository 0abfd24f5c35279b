import { expect, it } from 'vitest';
import { planFromAnswer, planFromArguments } from './on-demand.js';

const formats = [
  { format: 'm3u8', cycle: 900, slice: 30 },
  { format: 'mp4', cycle: 3600 },
];
const PLAN = { formats, delay: 180, target: 'here' };
const cycles = (plan) => plan?.formats.map(({ format, cycle }) => `${format} ${cycle}`).join();

it.each([
  ['{"ApiVersion":"1.0","NeedRecord":true}', 'm3u8 900,mp4 3600'],
  ['\ufeff{"needRecord":true,"interval":null,"format":null}\r\n', 'm3u8 900,mp4 3600'],
  ['{"NeedRecord":false,"Format":["mp4"]}', undefined],
  ['{"NeedRecord":true,"Interval":{"M3U8":5,"Mp4":0,"Flv":120}}', 'm3u8 5,mp4 3600'],
  ['{"NeedRecord":true,"Interval":{"Mp4":300},"Format":["MP4","flv"]}', 'mp4 300'],
  ['{"NeedRecord":true,"Format":["flv"]}', undefined],
])('reads the answer %s', (body, expected) => expect(cycles(planFromAnswer(PLAN, body))).toBe(expected));

it.each([
  ['OK', 'not JSON'],
  ['null', 'not an object'],
  ['{"NeedRecord":"true"}', 'NeedRecord'],
  ['{"NeedRecord":true,"Interval":{"Mp4":4}}', 'from 5 to 21600'],
  ['{"NeedRecord":true,"Format":"mp4"}', 'a list'],
])('refuses the answer %s', (body, words) => expect(() => planFromAnswer(PLAN, body)).toThrow(words));

it.each([
  ['record=1', 'm3u8 900,mp4 3600'],
  ['record=True', 'm3u8 900,mp4 3600'],
  ['record=flv,mp4', 'mp4 3600'],
  ['record=0', undefined],
  ['', undefined],
])('reads the query %j', (query, expected) => {
  expect(cycles(planFromArguments(PLAN, new URLSearchParams(query)))).toBe(expected);
});
