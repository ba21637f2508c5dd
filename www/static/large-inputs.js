// Keeps large inputs over a reload, in IndexedDB: the database `wheeler-playground`, version 1, whose store `inputs`
// maps an id to a Blob, or to a string for which local storage had too little room. All of them are fetched at the
// start, so that the page can look one up without waiting. A Blob is only a handle.

const STORE = "inputs";

/** How long a database that does not answer may hold up the page. */
const PATIENCE_MS = 1500;

/** @type {Map<string, Blob | string>} */
const blobs = new Map();

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<IDBDatabase>} */
async function openDatabase() {
  const request = indexedDB.open("wheeler-playground", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return result(request);
}

const database = openDatabase();
// Each use copes with a database that is blocked, but a page may end before any use.
database.catch(() => undefined);

/**
 * @param {(store: IDBObjectStore) => unknown} change
 * @returns {Promise<boolean>} Whether the change was stored.
 */
async function write(change) {
  try {
    const transaction = (await database).transaction(STORE, "readwrite");
    change(transaction.objectStore(STORE));
    return await new Promise((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
  } catch {
    return false;
  }
}

/**
 * Fetches what this page does not have yet.
 * @returns {Promise<void>}
 */
async function readAll() {
  const store = (await database).transaction(STORE).objectStore(STORE);
  const ids = (await result(store.getAllKeys())).filter((id) => !blobs.has(String(id)));
  const values = await Promise.all(ids.map((id) => result(store.get(id))));
  ids.forEach((id, index) => blobs.set(String(id), values[index]));
}

/** What `www/src/browser/files.rs` calls. */
const largeInputs = {
  /** @type {(id: string) => Blob | string | undefined} */
  get: (id) => blobs.get(id),
  /** @type {(id: string, blob: Blob | string) => Promise<boolean>} */
  keep: (id, blob) => {
    blobs.set(id, blob);
    return write((store) => store.put(blob, id));
  },
  /**
   * The open page keeps its handle, because Undo may bring the input back.
   * @type {(id: string) => Promise<boolean>}
   */
  discard: (id) => write((store) => store.delete(id)),
};

/**
 * Where the browser blocks its database, large inputs last as long as the page.
 * @returns {Promise<void>}
 */
export async function restoreLargeInputs() {
  Object.assign(globalThis, { largeInputs });
  // Another tab may have added one.
  for (const name of ["storage", "focus"]) addEventListener(name, () => readAll().catch(() => undefined));
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  await Promise.race([readAll().catch(() => undefined), patience]);
}
