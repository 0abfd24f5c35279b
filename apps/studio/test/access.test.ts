import { createClient } from '@eddycast/openapi';
import { hasChromium, KEYS } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { checkLooks, useStudio } from './helpers.js';

const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const storedToken = (page) => page.evaluate(() => localStorage.getItem('eddycast.token'));

describe.skipIf(!hasChromium)('on a server', () => {
  // A name other than localhost makes the page what it is on a LAN: not a secure context.
  const studio = useStudio({ flags: ['--disable-gpu', '--host-resolver-rules=MAP studio.test 127.0.0.1'] });
  const works = (token) => createClient({ endpoint: studio.server.url, token }).call('DescribeLiveUserDomains');

  test('signs in by keyboard on plain HTTP, keeps and sends no secret, and signs out for good', async () => {
    const origin = studio.server.url.replace('127.0.0.1', 'studio.test');
    const page = await studio.open('', { origin, signedIn: false, allow: [/status of 400/] });
    const sent = [];
    page.on('request', (request) => sent.push([request.url(), request.headers(), request.postData()]));
    expect(await page.evaluate(() => crypto.subtle)).toBeUndefined();

    await heading(page, 'Sign in');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type(KEYS.accessKeyId);
    await page.keyboard.press('Tab');
    await page.keyboard.type('wrong\n');
    await page.getByRole('alert').getByText('not the secret').waitFor();
    await checkLooks(page, 'sign-in');
    await page.getByLabel('Access key secret').fill(` ${KEYS.accessKeySecret} `);
    await page.keyboard.press('Enter');
    await page.getByText('Nothing is on the air').waitFor();
    await page.reload();
    await page.getByText('Nothing is on the air').waitFor();
    await checkLooks(page, 'watch-empty');

    const token = await storedToken(page);
    const kept = [
      await page.context().storageState({ indexedDB: true }),
      await page.evaluate(() => ({ ...sessionStorage })),
    ];
    expect(JSON.stringify([kept, sent])).toContain(token);
    expect(JSON.stringify([kept, sent, page.url()])).not.toContain(KEYS.accessKeySecret);

    const other = await page.context().newPage();
    await other.goto(`${origin}/studio/#/nowhere`);
    await heading(other, 'Not found');
    await page.goto(`${origin}/studio/#/nowhere`);
    await works(token);
    await other.getByRole('button', { name: 'Sign out' }).click();
    await page.getByRole('button', { name: 'Sign out' }).waitFor({ state: 'detached' });
    await expect(works(token)).rejects.toMatchObject({ code: 'InvalidSignInToken' });
  });

  test('copies on plain HTTP, where there is no clipboard object', async () => {
    const origin = studio.server.url.replace('127.0.0.1', 'studio.test');
    // The player asks for a stream that is not on the air.
    const page = await studio.open('#/watch/live/none', { origin, allow: [/status of 404/] });
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByRole('button', { name: 'Copy Link' }).and(page.locator('dialog *')).click();
    await page.goto(`${origin}/studio/#/watch`);
    await page.getByRole('button', { name: 'Open by name' }).click();
    await page.keyboard.press('ControlOrMeta+v');
    expect(await page.getByLabel('App and stream').inputValue()).toContain(
      `${origin}/studio/#src=/live/none.m3u8?auth_key=`,
    );
  });

  test('a stale link spares a good sign-in, a lost server is shown, and a revoked token leads back to the form', async () => {
    const page = await studio.open('#/watch?token=0123', { allow: [/status of 403/, /ERR_INTERNET_DISCONNECTED/] });
    await page.getByText('Nothing is on the air').waitFor();
    expect(page.url()).toBe(`${studio.server.url}/studio/#/watch`);
    await works(await storedToken(page));

    await page.context().setOffline(true);
    await page.getByRole('button', { name: 'Open by name' }).click();
    await page.keyboard.type('show\n');
    await heading(page, 'live/show');
    await page.getByRole('alert').getByText('Cannot reach the server').waitFor();

    await page.context().setOffline(false);
    await studio.api.call('RevokeSignInToken', { All: true });
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText('has expired or was ended').waitFor();
    expect(await storedToken(page)).toBeNull();
  });

  test('a name in the address is shown as text, and the policy stops an inline script', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const allow = [/status of 400/, /Content Security Policy/];
    const page = await studio.open(`#/watch/live/${encodeURIComponent(name)}`, { allow });
    await heading(page, `live/${name}`);
    await page.getByRole('alert').getByText('StreamName must be').waitFor();
    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' })),
    );
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });
});

describe.skipIf(!hasChromium)('on a static host', () => {
  const studio = useStudio({ staticHost: true, flags: ['--disable-gpu'] });

  test('a page that needs a server says so, and the chosen theme lasts', async () => {
    const page = await studio.open('#/watch');
    await page.getByRole('button', { name: 'Use the light theme' }).click();
    await page.reload();
    await page.getByText('This page needs a server').waitFor();
    expect(await page.locator('html').getAttribute('data-theme')).toBe('light');
  });
});
