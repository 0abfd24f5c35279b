import { onTestFinished } from 'vitest';
import { loopbackSocket } from '../webrtc-helpers.js';

/** A page that has `publishWhip` and `playWhep`, and `stats(session, type, kind)`. */
export async function openRtcPage(stage, prepare) {
  const page = await stage.open('/', prepare);
  await page.evaluate("import('/player.js').then((module) => void Object.assign(window, module))");
  await page.evaluate(() => {
    window.stats = async ({ connection }, type, kind) =>
      [...(await connection.getStats()).values()].find((entry) => entry.type === type && entry.kind === kind) ?? {};
  });
  return page;
}

/** In the page: a stream that flashes and beeps together once a second. */
export function flashingStream() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 90 });
  const [pen, audio] = [canvas.getContext('2d'), new AudioContext()];
  const [tone, gate, out] = [audio.createOscillator(), audio.createGain(), audio.createMediaStreamDestination()];
  tone.connect(gate).connect(out);
  tone.start();
  setInterval(() => {
    const on = performance.now() % 1000 < 200;
    gate.gain.value = on ? 0.5 : 0;
    pen.fillStyle = on ? 'white' : 'black';
    pen.fillRect(0, 0, 160, 90);
  }, 33);
  return new MediaStream([...canvas.captureStream().getTracks(), ...out.stream.getTracks()]);
}

/** In the page: for each beep of a `beepingClip`, by how many seconds the picture on screen is ahead of it. */
export function listen(video) {
  const audio = new AudioContext();
  const analyser = new AnalyserNode(audio, { fftSize: 16_384 });
  audio.createMediaStreamSource(video.srcObject).connect(analyser);
  const [samples, leads] = [new Float32Array(analyser.fftSize), []];
  let lastAt = 0;
  setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    const start = samples.findIndex((sample) => Math.abs(sample) > 0.2);
    if (start < 1000 || performance.now() - lastAt < 600 || video.readyState < 2) return;
    lastAt = performance.now();
    const lead = window.readTimecode(video) - (samples.length - start) / audio.sampleRate;
    leads.push(lead - Math.round(lead));
  }, 20);
  return leads;
}

/**
 * Stands between a page and the server's UDP port, and loses every tenth RTP packet in each direction. The page's
 * answers are rewritten to name it.
 */
export async function lossyRelay(serverPort) {
  const [near, far] = [await loopbackSocket(), await loopbackSocket()];
  onTestFinished(() => [near, far].forEach((socket) => socket.close()));
  const lost = { up: 0, down: 0 };
  const seen = { up: 0, down: 0 };
  let client;
  const pass = (way, data, socket, port) => {
    const isRtp = data[0] >> 6 === 2 && (data[1] < 192 || data[1] > 223);
    // Nobody can know of a loss before the first packet that comes.
    if (isRtp && ++seen[way] > 30 && seen[way] % 10 === 0) lost[way]++;
    else socket.send(data, port, '127.0.0.1');
  };
  near.on('message', (data, from) => ((client = from.port), pass('up', data, far, serverPort)));
  far.on('message', (data) => pass('down', data, near, client));
  const prepare = (page) =>
    page.route(/\.wh[ie]p\?/, async (route) => {
      const response = await route.fetch();
      const body = (await response.text()).replaceAll(` ${serverPort} typ`, ` ${near.address().port} typ`);
      await route.fulfill({ response, body });
    });
  return { lost, prepare };
}
