// Finds the app's parts, on the server or in the single file. The splitter's script calls the last two functions.

/**
 * The single file holds each WebAssembly file as text.
 * @param {string} id
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function unpack(id) {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** @type {(file: string, response: Response) => void} */
export const announceDownload = (file, response) =>
  void dispatchEvent(new CustomEvent("katrol:downloading", { detail: { file, response: response.clone() } }));

/**
 * @param {{ file: string, digest: string }} part
 * @param {RequestCache} cache
 * @returns {Promise<ArrayBuffer>}
 */
async function download({ file, digest }, cache) {
  const response = await fetch(file, { cache, integrity: digest });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  announceDownload(file, response);
  return response.arrayBuffer();
}

/** A release that has been replaced has lost its parts, and no retry would bring them. */
async function noticeOtherRelease() {
  const page = await fetch("index.html", { cache: "no-cache" }).then((response) => response.text());
  // A host's page for an error names no release at all.
  if (/katrol-\w+\.wasm/.test(page) && !page.includes(RELEASE)) dispatchEvent(new Event("katrol:update-ready"));
}

/** @type {(address: URL) => Promise<WebAssembly.Module>} */
export async function fetchPart(address) {
  const name = address.pathname.slice("/".length, -".wasm".length);
  if (IS_SINGLE_FILE) return WebAssembly.compile(unpack(`part-${name}`));
  try {
    // The browser's own copy will do however old it is, unless that is a cut one or a 404.
    const bytes = await download(PARTS[name], "force-cache").catch(() => download(PARTS[name], "reload"));
    return await WebAssembly.compile(bytes);
  } catch (error) {
    noticeOtherRelease().catch(() => {});
    throw error;
  }
}

/** @type {(part: Promise<WebAssembly.Module>, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
export const instantiatePart = async (part, imports) => WebAssembly.instantiate(await part, imports);
