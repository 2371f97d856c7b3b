import type { CommonOptions } from '../../core/options.ts';

export interface MarkdownOptions extends CommonOptions {
  /** Markdown: give each heading the id that GitHub would give it, unique on the page. */
  headingIds?: boolean;
  /** Markdown: write a quote that starts with `[!NOTE]`, `[!TIP]`, `[!IMPORTANT]`, `[!WARNING]` or `[!CAUTION]` as an alert. */
  alerts?: boolean;
  /** Markdown: point relative links to sources, such as `guide.md#setup`, at the pages that a build makes of them. */
  rewriteLinks?: boolean;
  /**
   * Markdown: called once for each fenced code block, with its text and the first word of its info string, or `''`.
   * It returns HTML for the inside of `<code>`, which is trusted even in safe mode, or nothing for plain text.
   */
  highlight?: (code: string, language: string) => string | undefined | null;
}
