// What the app has written to its database, read and changed from outside.

/** Every text by its key. */
export const stored = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("katrol"));
    const store = database.transaction("texts").objectStore("texts");
    const [keys, texts] = await Promise.all([store.getAllKeys(), store.getAll()].map(done));
    database.close();
    return Object.fromEntries(keys.map((key, place) => [key, texts[place]]));
  });

export const store = (page, key, text) =>
  page.evaluate(
    async ([key, text]) => {
      const opening = indexedDB.open("katrol");
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction("texts", "readwrite");
      transaction.objectStore("texts").put(text, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    [key, text],
  );

export async function storedProjects(page) {
  const rows = Object.entries(await stored(page)).filter(([key]) => key.startsWith("project:"));
  return rows.map(([, text]) => JSON.parse(text));
}

/** As when the disk is full: each write is begun, and its transaction fails. `mendStorage` ends that. */
export const fillStorage = (page) =>
  page.evaluate(() => {
    const put = (window.soundPut = IDBObjectStore.prototype.put);
    IDBObjectStore.prototype.put = function (...row) {
      const request = put.apply(this, row);
      request.addEventListener("success", () => this.transaction.abort(), { once: true });
      return request;
    };
  });

export const mendStorage = (page) => page.evaluate(() => void (IDBObjectStore.prototype.put = window.soundPut));
