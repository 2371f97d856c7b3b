import { type BuildOptions, build, compile, type MacroCall, type Options, type StoryFile, toHtml } from 'millrace';

const options: Options = {
  dialect: 'gfm',
  standalone: true,
  safe: true,
  allowExec: false,
  filename: 'a.md',
  encoding: 'utf-8',
  limits: { nesting: 9, heldBytes: 9, outputRatio: 9, warnings: 9 },
  template: '{{content}}',
  css: '',
  root: '../',
  macros: { note: (call: MacroCall) => call.body + call.raw.attributes.kind },
  findStoryFile: (path, from): StoryFile => ({ filename: `${from?.trim()}/${path.trim()}`, read: () => '' }),
  warnUnreachable: true,
  cmfStyle: new Uint8Array(0),
  headingIds: true,
  alerts: true,
  rewriteLinks: true,
  highlight: (code, language) => (language ? code.trim() : null),
  execTimeout: 9,
  merryHead: '',
  readInclude: (path) => path.trim(),
  rhinoClasses: { 'inline-code': 'mono' },
};
options.safe = undefined;

interface Settings extends BuildOptions {
  name?: string;
}

const settings: Settings = {
  dir: 'docs',
  out: 'site',
  jobs: 2,
  shard: '1/2',
  checkLinks: true,
  brokenLinks: 'warn',
  strict: true,
  force: true,
  include: ['*.md'],
  exclude: ['drafts'],
  template: 'page.html',
  css: 'page.css',
  report: 'report.json',
  config: 'config.json',
  quiet: true,
  safe: true,
  allowExec: false,
  execTimeout: 9,
  encoding: 'utf-8',
  limits: { nesting: 9 },
  headingIds: true,
  alerts: true,
  rewriteLinks: true,
  rhinoClasses: { sp: 'space' },
  signal: new AbortController().signal,
  onProgress: (done, total) => done.toFixed() + total.toFixed(),
};
settings.exclude?.push('notes');

export const results: [string, Uint8Array, Promise<string[]>] = [
  toHtml('a', options),
  compile('a').html,
  build(settings).then((report) => report.changed),
];

// @ts-expect-error
toHtml('a', { safe: 'yes' });
// @ts-expect-error
build({ brokenLinks: 'ignore' });
