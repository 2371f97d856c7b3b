// The options that a document sets in its first lines.

/** In the order of the scanner's `Option`. */
export const OPTION_NAMES = ['title', 'number_headings', 'blog-date'] as const;

/** With their values as written. */
export type MmuMeta = Partial<Record<(typeof OPTION_NAMES)[number], string>>;

/** An empty value unsets it. */
export function setOption(meta: MmuMeta, option: number, value: string): void {
  if (value === '') delete meta[OPTION_NAMES[option]];
  else meta[OPTION_NAMES[option]] = value;
}
