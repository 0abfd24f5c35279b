// Makes apps/server/assets/demo.flv from ffmpeg's own sources. It needs ffmpeg with libx264, and the DejaVu fonts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const OUTPUT = fileURLToPath(new URL('../../apps/server/assets/demo.flv', import.meta.url));
const MAX_BYTES = 600_000;

// A multiple of 8 s is a whole number of AAC frames, so sound and picture end together and the clip loops.
const SECONDS = 32;
const FPS = 30;
const SAMPLE_RATE = 48_000;
const AAC_FRAME = 1024;

const TEXT_X = 344;
const BAR = { width: 244, y: 266 };

/** A picture that is computed once and then repeated, because `geq` is slow. */
function still(size, format, channels) {
  const expressions = Object.entries(channels).map(([name, expression]) => `${name}='${expression}'`);
  return `color=s=${size}:r=${FPS},trim=end_frame=1,format=${format},geq=${expressions.join(':')},loop=-1:1`;
}

function text(words, size, y, colour) {
  return `drawtext=font='DejaVu Sans':text='${words}':fontsize=${size}:fontcolor=${colour}:x=${TEXT_X}:y=${y}`;
}

// Deep water, lit from behind the eddy.
const glow = 'exp(-pow(hypot(X-170,Y-180)/240,2))';
const water = still('640x360', 'gbrp', { r: `7+5*${glow}`, g: `14+28*${glow}`, b: `30+44*${glow}` });

// Five spiral arms that taper at both ends, from foam at the centre through turquoise to indigo.
const radius = '(hypot(X-W/2,Y-H/2)/(W/2))';
const arms = `cos(5*atan2(Y-H/2,X-W/2)+20*pow(${radius},0.7))`;
const taper = `(0.95-1.15*sin(PI*pow(min(${radius},1),0.75)))`;
const eddy = still('560x560', 'gbrap', {
  r: `40+190*exp(-7*${radius})+110*pow(${radius},3)`,
  g: `255-150*pow(${radius},1.5)`,
  b: `220+35*min(${radius},1)`,
  a: `255*clip((${arms}-${taper})*3,0,1)*clip((1-${radius})*6,0,1)`,
});

const counter = '%{eif\\:floor(t+0.001)\\:d\\:2}.%{eif\\:mod(floor(10*t+0.01),10)\\:d}';
const labels = [
  text('Eddycast', 54, 64, '0xf2f8ff'),
  text('Live video that you can rewind', 16, 126, '0x8fb0cf'),
  text(counter, 104, 170, '0x55ecdc'),
  text(`seconds into a ${SECONDS}-second loop`, 15, 281, '0x7793b3'),
];

// A soft bell every two seconds, on a pentatonic tune. Each has died away before the next, and before the loop's end.
const TUNE = [0, 4, 7, 9, 7, 4, 2, 4, 0, 7, 12, 9, 7, 2, 4, -3];
const semitones = TUNE.map((note, i) => `${note}*eq(floor(t/2),${i})`).join('+');
const phase = `st(0,mod(t,2));st(1,2*PI*329.63*pow(2,(${semitones})/12)*ld(0))`;
const envelope = 'min(ld(0)*60,1)*exp(-2*ld(0))*clip((1.9-ld(0))*2,0,1)';
const bell = `0.07*${envelope}*(sin(ld(1))+0.3*exp(-3*ld(0))*sin(2*ld(1))+0.35*sin(ld(1)/2))`;

const graph = [
  `${water}[water]`,
  `${eddy},scale=264:264:flags=area,rotate=2*PI*(3/5)*t/${SECONDS}:c=none[eddy]`,
  `color=0x1d3552:s=${BAR.width}x4:r=${FPS}[groove]`,
  `color=0x55ecdc:s=${BAR.width}x4:r=${FPS}[fill]`,
  `[groove][fill]overlay=x='W*(t/${SECONDS}-1)':format=gbrp[bar]`,
  '[water][eddy]overlay=42:48:format=gbrp[scene]',
  `[scene][bar]overlay=${TEXT_X + 2}:${BAR.y}:format=gbrp,${labels.join(',')},` +
    `scale=out_color_matrix=bt709,format=yuv420p,trim=end_frame=${SECONDS * FPS}[video]`,
  // The encoder adds one frame of its own at the start.
  `aevalsrc='${phase};${bell}':s=${SAMPLE_RATE},atrim=end_sample=${SECONDS * SAMPLE_RATE - AAC_FRAME}[audio]`,
];

const options = [
  '-nostdin -y -v warning -map [video] -map [audio]',
  // No B-frames, so that WebRTC can carry it too.
  `-c:v libx264 -preset veryslow -tune animation -crf 31.2 -bf 0 -refs 3 -g ${FPS} -sc_threshold 0`,
  '-colorspace bt709 -color_primaries bt709 -color_trc bt709',
  `-c:a aac -b:a 16k -bsf:a setts=ts=TS-STARTPTS -fflags +bitexact`,
].flatMap((line) => line.split(' '));

mkdirSync(dirname(OUTPUT), { recursive: true });
execFileSync('ffmpeg', ['-filter_complex', graph.join(';'), ...options, OUTPUT], { stdio: 'inherit' });
const { size } = statSync(OUTPUT);
if (size > MAX_BYTES)
  throw new Error(`The clip has ${size} bytes; every install carries it, so keep it under ${MAX_BYTES}`);
console.log(`Wrote ${OUTPUT} (${size} bytes)`);
