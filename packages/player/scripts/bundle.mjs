// Makes the one file that a plain <script type="module"> needs, from what tsc has built.
import { build } from 'esbuild';

await build({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/eddycast-player.js',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  banner: {
    js: '/*! @eddycast/player (MIT), with hls.js (Copyright Dailymotion and others, https://www.apache.org/licenses/LICENSE-2.0) */',
  },
});
