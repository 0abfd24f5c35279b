import { expect, test } from 'vitest';
import { startServer } from '../../test/harness.js';

test('the most specific rule wins, rules outlive a restart, and a failed change changes nothing', async () => {
  const first = await startServer();
  const rules = first.context.rules.kind('test');
  for (const [app, name] of [
    ['*', '*'],
    ['*', 'show'],
    ['live', '*'],
    ['live', 'show'],
  ]) {
    await rules.update({ domain: 'a', app, name }, () => `${app}/${name}`);
  }
  const refuseB = (_old, { domain }) => (domain === 'b' ? JSON.parse('{') : 'changed');
  await expect(rules.updateAll([{ domain: 'a' }, { domain: 'b' }], refuseB)).rejects.toThrow();
  await first.close();

  const again = (await startServer({ data: first.data })).context.rules.kind('test');
  const match = (app, name, domain = 'a') => again.match({ domain, app, name })?.value;
  expect([
    match('live', 'show'),
    match('live', 'x'),
    match('x', 'show'),
    match('x', 'x'),
    match('x', 'x', 'b'),
  ]).toEqual(['live/show', 'live/*', '*/show', '*/*', undefined]);
});
