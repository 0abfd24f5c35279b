import { expect, test } from 'vitest';
import { controlsOf, fromHex, stepFor, toHex } from './params.js';

const radius = (nodeId, max) => ({ name: 'blurRadius', nodeId, type: 'FLOAT', value: [1], min: [0], max: [max] });
const summary = (...params) => controlsOf({ params }).map(({ key, label, kind }) => [key, label, kind]);

test('nodes share a control only if they declare the param alike', () => {
  expect(summary(radius(0, 5), radius(1, 5))).toEqual([['blurRadius', 'Blur radius', 'numbers']]);
  expect(summary(radius(0, 5), radius(1, 9))).toEqual([
    ['0.blurRadius', 'Blur radius (node 0)', 'numbers'],
    ['1.blurRadius', 'Blur radius (node 1)', 'numbers'],
  ]);
});

test.each([
  ['switch', { name: 'vertical', type: 'INT', value: [1], min: [0], max: [1] }],
  ['numbers', { name: 'direction', type: 'INT', value: [1], min: [0], max: [3] }],
  ['colour', { name: 'shadow_colour', type: 'VEC4F', value: [0, 0, 0, 0.5] }],
  ['numbers', { name: 'region', type: 'VEC4F', value: [0, 0, 1, 1] }],
  // A picker could not reach all of the first, and would leave the second.
  ['numbers', { name: 'tint', type: 'VEC3F', value: [1, 1, 1], max: [2, 2, 2] }],
  ['numbers', { name: 'tint', type: 'VEC3F', value: [1, 1, 1], min: [0.5, 0.5, 0.5] }],
])('a %s suits %o', (kind, param) => {
  expect(controlsOf({ params: [param] })[0].kind).toBe(kind);
});

test('steps are round, and colours survive the picker', () => {
  expect([stepFor(0, 1), stepFor(0, 0.1), stepFor(2, 360), stepFor(3, 3)]).toEqual([0.01, 0.001, 1, 1]);
  expect(toHex([...fromHex('#0a80ff'), 0.5])).toBe('#0a80ff');
});
