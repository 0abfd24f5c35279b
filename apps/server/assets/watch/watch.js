/* global document, location, addEventListener */

const find = (selector) => document.querySelector(selector);

/** All that follows `#src=` is the URL, with its own `&`s. It may also be escaped as a whole. */
function requested() {
  const text = location.hash.startsWith('#src=') ? location.hash.slice('#src='.length) : '';
  if (!text) return {};
  try {
    const url = new URL(/^(https?%3a)?%2f/i.test(text) ? decodeURIComponent(text) : text, location.origin);
    // Or a link could show anyone's video under this server's name.
    if (url.origin !== location.origin) return { problem: `This page plays only streams from ${location.origin}.` };
    return url.pathname.endsWith('.m3u8') ? { url } : { problem: 'This page plays HLS, whose URLs end in .m3u8.' };
  } catch {
    return { problem: 'That is not a URL.' };
  }
}

function show() {
  const { url, problem = '' } = requested();
  const name = url?.pathname.slice(1, -'.m3u8'.length) ?? '';
  document.title = name ? `${name} · Eddycast` : 'Eddycast';
  find('#stream').textContent = name;
  find('#problem').textContent = problem;
  find('#watch').hidden = !url;
  find('#empty').hidden = Boolean(url);
  find('eddycast-player').setAttribute('src', url?.href ?? '');
  find('#embed').textContent = [
    `<script type="module" src="${new URL('eddycast-player.js', location.href)}"></script>`,
    `<eddycast-player src="${url?.href.replaceAll('&', '&amp;')}" autoplay muted></eddycast-player>`,
  ].join('\n');
}

find('form').addEventListener('submit', (event) => {
  event.preventDefault();
  // The command prints URLs with the server's public name, which need not be the one that this page was opened by.
  location.hash = `src=${find('input')
    .value.trim()
    .replace(/^(.*#src=|https?:\/\/[^/]+)/, '')}`;
});
addEventListener('hashchange', show);
show();
