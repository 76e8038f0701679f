import type { Message } from "./messages";

/** One plain address. Anything else could name further recipients, and is left for the user to type. */
const ADDRESS = /^[^\s@,;:<>()"\\]+@[\p{L}\p{N}.-]+$/u;

/** Windows and several mail programs drop or cut a longer link. */
const LONGEST_LINK = 2000;

function encoded(text: string): string {
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd").replace(/\r\n?|\n/g, "\r\n"));
}

/** A link that opens a message in the user's mail program. One that would be too long goes without its body. */
export function mailLink({ email = "", subject, body }: Message): { href: string; hasBody: boolean } {
  const to = ADDRESS.test(email) ? email.split("@").map(encoded).join("@") : "";
  const bare = `mailto:${to}?subject=${encoded(subject)}`;
  const whole = `${bare}&body=${encoded(body)}`;
  return whole.length <= LONGEST_LINK ? { href: whole, hasBody: true } : { href: bare, hasBody: false };
}
