// The bundler turns these imports into constants: see scripts/plugins.js.
declare module '*?engine' {
  const source: import('./core/engine/engine.ts').EngineSource;
  export default source;
}

declare module '*.css' {
  const minified: string;
  export default minified;
}

declare module '*?script' {
  const bundledForBrowsers: string;
  export default bundledForBrowsers;
}

declare module '*?text' {
  const verbatim: string;
  export default verbatim;
}

/** The package's version. */
declare const MILLRACE_VERSION: string;

/** A digest of the source, which tells two builds of one version apart. */
declare const MILLRACE_BUILD: string;

/** The dialect that src/one-dialect.ts is being bundled for. */
declare module 'millrace:dialect' {
  export const definition: import('./core/scanner.ts').DialectDefinition;
}

/** For each definition that a dialect's index.ts exports, a function that evaluates it on first need. */
declare module 'millrace:dialects' {
  export const LOADERS: Record<string, () => import('./core/scanner.ts').DialectDefinition>;
}

/** The kind of site that src/pipeline/worker.ts is being bundled for. */
declare module 'millrace:site' {
  export const site: import('./sites/site.ts').Site;
}
