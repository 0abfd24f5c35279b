// SQLite is synchronous, so each connection lives in a thread of its own, which runs this module.
import { parentPort, workerData } from 'node:worker_threads';
import { SqliteConnection, type ConnectionOptions, type Request } from './sqlite-connection.js';

export type WorkerRequest = Request | 'close';

const connection = new SqliteConnection(workerData as ConnectionOptions);

parentPort!.on('message', (request: WorkerRequest) => {
  if (request !== 'close') return parentPort!.postMessage(connection.execute(request));
  connection.close();
  parentPort!.close();
});
