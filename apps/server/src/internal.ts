// What the eddycast command shares with the server: `@eddycast/server/internal`. It may change in any release.
export { openCaptionStream, pushCaptions } from './plugins/subtitles/sources/cea.js';
export { findSphinxModel } from './plugins/subtitles/speech/sphinx-model.js';
export { writeWebVtt, type Cue } from './plugins/subtitles/webvtt.js';
