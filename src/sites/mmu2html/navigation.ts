// Reading menu.txt and group.txt.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import type { MmuToolOptions } from '../../dialects/mmu/options.ts';
import { type SeriesTag, tagSeries } from '../../dialects/mmu/tag-series.ts';
import { ioDiagnostics, readBytes } from '../../system/files.ts';
import { compileSource } from '../compile-source.ts';
import { resolveSitePath } from './site-path.ts';
import type { Sources } from './sources.ts';

export interface MenuEntry {
  page: string;
  html: string;
}

export interface Navigation {
  menu: MenuEntry[];
  /** In the order that they are listed in. */
  groups: MenuEntry[];
  groupsByPrefix: Map<string, MenuEntry>;
}

/** Where a kind of tag has its page. Its text comes next. */
interface Form {
  pageField: number;
  example: string;
}

const MENU_FORM: Form = { pageField: 0, example: '[page|text]' };
const GROUP_FORM: Form = { pageField: 1, example: '[prefix|page|text] or [prefix|page|text|order]' };

interface Reading {
  pages: ReadonlyMap<string, unknown>;
  options: MmuToolOptions;
  diagnostics: Diagnostic[];
}

/** The good tags of a file. The bad ones are reported. */
function readTags(file: string | undefined, form: Form, reading: Reading): { entry: MenuEntry; fields: string[] }[] {
  if (file === undefined) return [];
  const { pages, options, diagnostics } = reading;
  const tags: { entry: MenuEntry; fields: string[] }[] = [];
  const spanField = form.pageField + 1;
  const onTag = ({ fields, html, locate }: SeriesTag): void => {
    const reject = (message: string, hint: string): void => {
      diagnostics.push(createDiagnostic('error', 'mmu2html-menu', message, file, locate(), hint));
    };
    const written = fields[form.pageField] ?? '';
    const page = resolveSitePath(written.endsWith('/') ? `${written}index` : written, '');
    if (!fields[spanField]) reject('this tag has no text', `write it as ${form.example}`);
    else if (page !== undefined && pages.has(page)) tags.push({ entry: { page, html }, fields });
    else reject(`there is no page "${written}"`, 'name it from the top of the input folder, without .txt');
  };
  try {
    const result = compileSource(tagSeries, readBytes(file), { ...options, filename: file, spanField, onTag });
    for (const diagnostic of result.diagnostics) diagnostics.push(diagnostic);
  } catch (error) {
    diagnostics.push(...ioDiagnostics(error, 'read', file));
  }
  return tags;
}

export function readNavigation(files: Sources['special'], reading: Reading): Navigation {
  const menu = readTags(files.menu, MENU_FORM, reading).map(({ entry }) => entry);
  const groupsByText = new Map<string, { entry: MenuEntry; order: number }>();
  const groupsByPrefix = new Map<string, MenuEntry>();
  for (const { entry, fields } of readTags(files.group, GROUP_FORM, reading)) {
    const order = /^[-+]?\d+$/.test(fields[3] ?? '') ? Number(fields[3]) : Number.MAX_VALUE;
    const group = groupsByText.get(entry.html) ?? { entry, order };
    const prefix = fields[0].replace(/^\/+/, '');
    groupsByText.set(entry.html, group);
    if (!groupsByPrefix.has(prefix)) groupsByPrefix.set(prefix, group.entry);
  }
  const groups = [...groupsByText.values()].sort((a, b) => a.order - b.order).map(({ entry }) => entry);
  return { menu, groups, groupsByPrefix };
}
