export { launchChromium } from './browser.js';
export { decodedFrames, ffmpeg, ffprobe, makeClip, type ClipOptions } from './ffmpeg.js';
export { removeTempFolders, tempFolder } from './folders.js';
export { validateMpd } from './mpd.js';
export { runReadmeExamples } from './readme.js';
export { chromiumPath, corpusPath, hasChromium, hasCorpus, hasFfmpeg } from './tools.js';
export { waitFor } from './wait.js';
export { publishWithFfmpeg, startChild, type Child } from './child.js';
export { KEY_VARIABLES, KEYS, startEddycast, startServe } from './serve.js';
