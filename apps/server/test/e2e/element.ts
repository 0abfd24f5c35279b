import { watchUntil } from './stage.js';

/** In the page: adds a player, films it, and notes its states and errors in `problems`. */
async function mount(src, attributes) {
  await import('/player.js');
  const player = (window.player = document.createElement('eddycast-player'));
  [window.shots, window.problems] = [window.film(player.video), []];
  player.addEventListener('statechange', ({ detail }) => window.problems.push(detail));
  player.addEventListener('error', ({ detail }) => window.problems.push(`${detail.code}: ${detail.detail}`));
  for (const name of attributes) player.toggleAttribute(name);
  player.src = src;
  document.body.append(player);
}

/** A page with a strict content security policy and one player, as a viewer and a script see it. */
export async function openPlayer(stage, src, { attributes = ['autoplay', 'muted'], prepare } = {}) {
  const page = await stage.open('/strict', prepare);
  const playlists = [];
  page.on('request', (request) => /\.m3u8(?!.*ec_)/.test(request.url()) && playlists.push(request.url()));
  // As text, so that the test runner does not rewrite its `import`.
  await page.evaluate(`(${String(mount).replace(/__vi\w+__/, 'import')})(...${JSON.stringify([src, attributes])})`);
  const read = (name) => page.evaluate((name) => window.player[name], name);
  const until = (condition, argument) =>
    page.waitForFunction(condition, argument, { polling: 100, timeout: 45_000 }).catch(async () => {
      throw new Error(`Timed out: ${condition} ${argument}. States: ${await page.evaluate(() => window.problems)}`);
    });

  return {
    page,
    /** The playlist URLs that it has started from. */
    playlists,
    read,
    until,
    bar: page.getByRole('slider', { name: 'Timeline' }),
    says: (words) => page.getByRole('status').getByText(words).waitFor(),
    button: (name) => page.getByRole('button', { name, exact: true }),
    reaches: (state) => until((state) => window.player.state === state, state),
    /** Forgets what has been shown. */
    forget: () => page.evaluate(() => void (window.shots.length = 0)),
    /** Waits until it has played for a moment between two clip times, and gives the first picture of that. */
    async shows(from, to) {
      const within = (shots) => shots.filter(({ time }) => time >= from && time < to);
      const moved = (shots) => new Set(within(shots).map(({ time }) => time)).size >= 5;
      return within(await watchUntil(page, `a picture from ${from} to ${to}`, moved))[0].time;
    },
    async choose(menu, entry) {
      // On a slow machine, controls that a hover brought up fade again before the click. Focus keeps them up.
      await page.getByRole('button', { name: menu }).press('Enter');
      await page.getByRole('menuitemradio', { name: entry, exact: true }).click();
    },
  };
}
