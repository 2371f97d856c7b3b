// What a site tells the theme. It is sent to worker threads, so it is plain data.
import type { BaseUrl } from '../../base-url.ts';

/** The folder of a site that holds all that the theme adds. */
export const THEME_FOLDER = '_millrace/';

/** CSS colours. */
export interface Palette {
  accent?: string;
  background?: string;
  text?: string;
}

export interface ThemeSettings {
  /** Plain text. */
  title: string;
  description?: string;
  /** A language tag, such as `pt-BR`. */
  language?: string;
  /** These are outputs of the site, or URLs. */
  logo?: string;
  favicon?: string;
  stylesheets?: string[];
  /** The logo needs a dark ground. */
  hasLightLogo?: boolean;
  colors?: Palette & { dark?: Palette };
  /** Linked from the header. */
  repositoryUrl?: string;
  /** Pages are published as `a/`. Links still say `a/index.html`, which `file:` needs, so a script tidies the address. */
  hasDirectoryUrls?: boolean;
  base?: BaseUrl;
  /** Highlight code and set math in the build, and not in the browser. */
  prerender?: boolean;
  /** The file that `findMermaid` found. */
  mermaid?: string;
}
