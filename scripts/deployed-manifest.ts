import { createHash } from "node:crypto";

const SIDELOADED_AT = "https://localhost:3000/";

/** The address of the folder that will be published, ending with a slash. */
export function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:")
    throw new Error(`Excel loads add-ins only from https:// addresses, and "${text}" is not one.`);
  if (url.search || url.hash || url.username || url.password || url.pathname.endsWith(".html")) {
    throw new Error("Give the address of a folder alone, such as https://example.edu/allot/.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** A version 5 UUID (RFC 9562). */
function nameBasedId(namespaceId: string, name: string): string {
  const bytes = createHash("sha1").update(namespaceId.replaceAll("-", ""), "hex").update(name).digest();
  bytes[6] = (bytes[6] & 0x0f) | 0x50;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** The functions' metadata for a site, which has their help page. */
export function deployedMetadata(sideloaded: string, site: string): string {
  return sideloaded.replaceAll(SIDELOADED_AT, () => site);
}

/** The manifest for a site. Its id follows from the address, so that a later build updates the same add-in. */
export function deployedManifest(sideloaded: string, site: string): string {
  return sideloaded
    .replace(/(?<=<Id>)[^<]+/, (id) => nameBasedId(id, site))
    .replaceAll(SIDELOADED_AT, () => site.replaceAll("&", "&amp;"));
}
