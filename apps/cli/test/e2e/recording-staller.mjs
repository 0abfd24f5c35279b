// A server that hangs at a chosen point of storing an MP4, so that a test can kill it exactly there.
import { createServer } from '@eddycast/server';

const [data, point] = process.argv.slice(2);

function hang() {
  console.log('hanging');
  return new Promise(() => {});
}

async function* halfOf(body, size) {
  let sent = 0;
  for await (const chunk of body) {
    yield chunk;
    if ((sent += chunk.length) > size / 2) await hang();
  }
}

function setup({ buckets }) {
  const prototype = Object.getPrototypeOf(buckets.open('any'));
  const { create } = prototype;
  prototype.create = async function (key, body, options) {
    if (!key.endsWith('.mp4')) return create.call(this, key, body, options);
    await create.call(this, key, point === 'halfway' ? halfOf(body, options.size) : body, options);
    return hang();
  };
}

const server = await createServer({
  data,
  httpPort: 0,
  rtmpPort: 0,
  rtmpsPort: 0,
  plugins: [{ name: 'staller', setup }],
});
console.log(JSON.stringify({ url: server.url, rtmpUrl: `rtmp://127.0.0.1:${server.ports.rtmp}` }));
