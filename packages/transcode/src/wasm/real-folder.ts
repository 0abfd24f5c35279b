// The core was built without NODEFS, and its own file system is in memory. This one is on disk.
import { closeSync, ftruncateSync, openSync, readSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';

interface Node {
  id: number;
  name: string;
  mode: number;
  node_ops: object;
  stream_ops: object;
}

interface Stream {
  node: Node;
  position: number;
  flags: number;
}

/** The part of Emscripten's `FS` that a file system of our own needs. */
export interface EmscriptenFs {
  ErrnoError: new (errno: number) => Error;
  createNode(parent: Node | null, name: string, mode: number, device: number): Node;
  mkdir(path: string): void;
  mount(type: { mount(): Node }, options: object, path: string): void;
  chdir(path: string): void;
}

// WASI's numbers, which Emscripten uses.
const ERRNO: Record<string, number> = { EACCES: 2, EDQUOT: 19, EINVAL: 28, EIO: 29, ENOENT: 44, ENOSPC: 51 };
const FOLDER_MODE = 0o040777;
const FILE_MODE = 0o100666;
const ACCESS_MODE = 3;

/** Makes the files of one real folder, and nothing else on the machine, the core's working folder. */
export function mountRealFolder(fs: EmscriptenFs, folder: string): void {
  const pathOf = (name: string): string => join(folder, name);
  const descriptors = new WeakMap<Stream, number>();

  /** Turns Node's errors into the ones that the core passes on to C. */
  function guarded<Operations extends Record<string, (...args: never[]) => unknown>>(operations: Operations): object {
    const guard =
      (operation: (...args: never[]) => unknown) =>
      (...args: never[]): unknown => {
        try {
          return operation(...args);
        } catch (error) {
          throw new fs.ErrnoError(ERRNO[(error as NodeJS.ErrnoException).code ?? ''] ?? ERRNO.EIO!);
        }
      };
    return Object.fromEntries(Object.entries(operations).map(([name, operation]) => [name, guard(operation)]));
  }

  function createNode(parent: Node | null, name: string, mode: number): Node {
    return Object.assign(fs.createNode(parent, name, mode, 0), { node_ops: nodeOperations, stream_ops: streams });
  }

  const nodeOperations = guarded({
    getattr: (node: Node) => ({ ...statOf(node), dev: 1, ino: node.id, mode: node.mode, nlink: 1, rdev: 0 }),
    setattr(node: Node, { size }: { size?: number }) {
      if (size === undefined) return;
      const descriptor = openSync(pathOf(node.name), 'r+');
      ftruncateSync(descriptor, size);
      closeSync(descriptor);
    },
    lookup(parent: Node, name: string) {
      statSync(pathOf(name));
      return createNode(parent, name, FILE_MODE);
    },
    mknod(parent: Node, name: string) {
      closeSync(openSync(pathOf(name), 'w'));
      return createNode(parent, name, FILE_MODE);
    },
    rename(node: Node, _parent: Node, name: string) {
      renameSync(pathOf(node.name), pathOf(name));
      node.name = name;
    },
    unlink: (_parent: Node, name: string) => rmSync(pathOf(name)),
  });

  function statOf(node: Node): { size: number; atime: Date; mtime: Date; ctime: Date } {
    const { size, atime, mtime, ctime } = statSync(node.mode === FOLDER_MODE ? folder : pathOf(node.name));
    return { size, atime, mtime, ctime };
  }

  const streams = guarded({
    open(stream: Stream) {
      descriptors.set(stream, openSync(pathOf(stream.node.name), stream.flags & ACCESS_MODE ? 'r+' : 'r'));
    },
    close: (stream: Stream) => closeSync(descriptors.get(stream)!),
    read: (stream: Stream, heap: Int8Array, offset: number, length: number, position: number) =>
      readSync(descriptors.get(stream)!, heap, offset, length, position),
    write: (stream: Stream, heap: Int8Array, offset: number, length: number, position: number) =>
      writeSync(descriptors.get(stream)!, heap, offset, length, position),
    llseek(stream: Stream, offset: number, whence: number) {
      const position = offset + (whence === 2 ? statOf(stream.node).size : whence === 1 ? stream.position : 0);
      if (position < 0) throw Object.assign(new Error('A seek to before the start'), { code: 'EINVAL' });
      return position;
    },
  });

  fs.mkdir('/folder');
  fs.mount({ mount: () => createNode(null, '/', FOLDER_MODE) }, {}, '/folder');
  fs.chdir('/folder');
}
