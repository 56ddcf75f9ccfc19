// The files of a database in the origin's private file system.
import { TartanError } from './error.js';

/** @typedef {{ close(): void }} Handle A FileSystemSyncAccessHandle. */

const FOLDER = 'tartan';
const LOG_SUFFIX = '-redo';

/** After a reload, the page that is going may hold the files a moment longer. */
const WAIT_MILLIS = 2000;
const RETRY_MILLIS = 25;

/**
 * Opens the main file and its log, each for this worker alone.
 * @param {string} name
 * @returns {Promise<Handle[]>}
 */
export async function openHandles(name) {
  if (typeof name !== 'string' || !/^[^/\\]+$/.test(name) || name.endsWith(LOG_SUFFIX)) {
    throw new TypeError(`a name must be a string that has no slash and does not end in ${LOG_SUFFIX}`);
  }
  const handles = [];
  try {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
    for (const file of [name, name + LOG_SUFFIX]) {
      handles.push(await whenFree(await folder.getFileHandle(file, { create: true })));
    }
    return handles;
  } catch (cause) {
    handles.forEach((handle) => handle.close());
    const details = isLocked(cause)
      ? { message: `${name} is open in another tab or worker`, kind: 'FILE_LOCKED', code: 5, sqlState: '55006' }
      : { message: `cannot open ${name}: ${String(cause)}`, kind: 'CANNOT_OPEN', code: 14, sqlState: '08001' };
    throw new TartanError(details, { cause });
  }
}

/** @param {any} file @returns {Promise<Handle>} */
async function whenFree(file) {
  if (!file.createSyncAccessHandle) throw new Error('only a worker can; in a page, use StoredDatabase');
  for (const deadline = performance.now() + WAIT_MILLIS; ; ) {
    try {
      return await file.createSyncAccessHandle();
    } catch (error) {
      if (!isLocked(error) || performance.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
    }
  }
}

/** @param {unknown} error */
function isLocked(error) {
  return error instanceof DOMException && error.name === 'NoModificationAllowedError';
}
