// A Rhino site: each file of one folder becomes a page, in the user's template.

import { buildTime } from '../../core/clock.ts';
import { type Diagnostic, isError } from '../../core/diagnostic.ts';
import { extendOptions } from '../../core/options.ts';
import { rhino } from '../../dialects/rhino/index.ts';
import type { RhinoOptions } from '../../dialects/rhino/options.ts';
import { ioDiagnostics, listFileNames, readBytes, readText } from '../../system/files.ts';
import { isLeftover } from '../../system/leftovers.ts';
import { path } from '../../system/node.ts';
import { compileSource } from '../compile-source.ts';
import { protectInputs } from '../protect-inputs.ts';
import type { Job, Plan, Site } from '../site.ts';
import { Template } from './template.ts';

interface Shared {
  sourceDir: string;
  template: string;
  time: Date;
  options: RhinoOptions;
}

/** The earlier files that give the same page as the job's source. The last one that compiles wins. */
type Rivals = string[];

interface RhinoRequest {
  sourceDir: string;
  outDir: string;
  templateFile: string;
  options: RhinoOptions;
}

/** A source's path as messages give it, with the folder as the user typed it. */
export function sourcePath(sourceDir: string, name: string): string {
  return sourceDir.endsWith('/') || sourceDir.endsWith(path.sep) ? sourceDir + name : sourceDir + path.sep + name;
}

/** The names of a folder's pages, in order. */
export function listPages(sourceDir: string): string[] {
  return listFileNames(sourceDir).filter((name) => !name.startsWith('.') && !isLeftover(name));
}

export function planRhinoSite(request: RhinoRequest, pages: string[]): Plan<Shared, Rivals> {
  const { sourceDir, outDir, templateFile, options } = request;
  const shared = { sourceDir, template: readText(templateFile, options.encoding), time: buildTime(), options };
  const byOutput = new Map<string, Job<Rivals>>();
  for (const source of pages) {
    const name = source.replace(/\.[^.]*$/, '');
    const output = name === 'index' ? 'index.html' : `${name}/index.html`;
    const earlier = byOutput.get(output);
    const rivals = earlier?.data ?? [];
    if (earlier !== undefined) rivals.push(earlier.source);
    byOutput.set(output, { source, output, data: rivals });
  }
  const jobs = [...byOutput.values()];
  protectInputs([templateFile], outDir, jobs);
  return { root: sourceDir, outDir, jobs, shared, diagnostics: [], commit: 'each' };
}

export const rhinoSite: Site<Shared, Rivals> = {
  name: 'rhino',
  createRenderer({ sourceDir, template: text, time, options }) {
    const shared = extendOptions(options, { standalone: true, siteFrame: new Template(text, time), needsHeader: true });
    return (job, read) => {
      let content: Uint8Array | undefined;
      let diagnostics: Diagnostic[] = [];
      for (const name of [...(job.data ?? []), job.source]) {
        const filename = sourcePath(sourceDir, name);
        try {
          const source = name === job.source ? read() : readBytes(filename);
          const page = compileSource(rhino, source, extendOptions(shared, { filename }));
          // A rival's page must outlast the compiling of the files after it.
          if (!page.diagnostics.some(isError)) content = name === job.source ? page.html : page.html.slice();
          diagnostics = diagnostics.concat(page.diagnostics);
        } catch (error) {
          diagnostics = diagnostics.concat(ioDiagnostics(error, 'read', filename));
        }
      }
      return { content, diagnostics };
    };
  },
};
