export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A browser may ask where to save before it reads the download. */
const DOWNLOAD_LIFE_MS = 10 * 60 * 1000;

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, bytes: Uint8Array, type: string): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}
