// The main module of a process that runs searches. It ends when its parent kills it, or is gone.
import { SqliteConnection, type Request } from './sqlite-connection.js';

const connection = new SqliteConnection({ path: process.argv[2]!, writer: false });

// An answer that cannot be sent has no one waiting for it.
process.on('message', (request: Request) => process.send!(connection.execute(request), () => {}));
// A terminal or a service manager signals the whole group, and the parent may be finishing a search.
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => {});
