const PART = /^(\p{L}[\p{L}&]*(?: \p{L}+(?= ))?)?[ -]?(\p{L}?\d{2,5}\p{L}{0,2})?$/u;

/**
 * The codes of a cross-listing: "GEO 140/640", "GEO/ENV 140" and "GEO 140/ENV 140" each have two. Codes that share
 * neither subject nor number may be a list of courses, so they count only when `isSure`.
 */
export function crossListings(text: string, isSure: boolean = false): string[] {
  const list = isSure
    ? text.replace(/ ?\((?:also |same as |= ?)?(.*\d\d.*)\)$/i, "/$1").replace(/(?<=\d\p{L}?)(, | & | ?= ?)/gu, "/")
    : text;
  if (!list.includes("/") || !/\d/.test(list)) return [];
  const parts = list.split("/").map((part) => PART.exec(part.trim()));
  if (parts.some((part) => !part?.[0])) return [];
  const [subjects, numbers] = [1, 2].map((group) => parts.flatMap((part) => part?.[group] ?? []));
  if (numbers.length === 0 || !(isSure || subjects.length < 2 || new Set(numbers).size === 1)) return [];
  return parts.map((part) => `${part?.[1] ?? subjects[0] ?? ""} ${part?.[2] ?? numbers[numbers.length - 1]}`.trim());
}
