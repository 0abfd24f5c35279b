export { playableUrl } from './source.js';
export { putFile, uploadVideo, type UploadOptions } from './upload.js';
export { VideoPicker, type PickedVideo } from './video-picker.js';
