const EXTENSION = /\.(csv|tsv|txt)( \(\d+\))?$/i;

export function isFileName(name: string): boolean {
  return EXTENSION.test(name);
}

/** The name of a file without its extension. */
export function bareName(name: string): string {
  return name.replace(EXTENSION, "");
}
