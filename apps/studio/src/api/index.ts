export { useLoad, useQuery, useTask, type Loading, type Task } from './hooks.js';
export { serverUrl, useClient, useSession, type Session } from './session.js';
export { onThisServer } from './urls.js';
