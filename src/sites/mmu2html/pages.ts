// Which pages a site has, with their tags, titles and blog dates.

import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { Replacements } from '../../dialects/mmu/plain.ts';
import { escapePlain } from '../../dialects/mmu/plain.ts';
import { compareBytes, ioDiagnostics, readBytes, readText } from '../../system/files.ts';
import { folderOf, parentOf } from '../../system/paths.ts';
import type { BlogEntry, Page, SiteModel } from './model.ts';
import type { MenuEntry } from './navigation.ts';
import { PageBatch } from './page-batch.ts';
import { sortByBytes } from './site-path.ts';
import type { Sources } from './sources.ts';
import { Survey, surveyBatch, surveyOne } from './survey.ts';
import { indexTags, tagPageNameOf, tagPageSource } from './tags.ts';

const DATE_LENGTH = 'YYYY-MM-DD'.length;

interface SurveyedPages extends Pick<SiteModel, 'tags' | 'tagPages' | 'blog'> {
  /** By name and in that order, tag pages included. */
  surveys: Map<string, Survey>;
}

/** `files` and the result are by name. */
function surveyFiles(
  files: Map<string, string>,
  options: CommonOptions,
  diagnostics: Diagnostic[],
): Map<string, Survey> {
  const surveys = new Map<string, Survey>();
  const batch = new PageBatch();
  const waiting: { name: string; file: string }[] = [];
  const surveyAlone = (name: string, file: string): void => {
    try {
      surveys.set(name, surveyOne(name, file, readBytes(file), options));
    } catch (error) {
      diagnostics.push(...ioDiagnostics(error, 'read', file));
    }
  };
  const endBatch = (): void => {
    if (waiting.length === 0) return;
    const findings = surveyBatch(batch.take(), waiting.length);
    waiting.splice(0).forEach(({ name, file }, i) => {
      if (findings === undefined) surveyAlone(name, file);
      else surveys.set(name, new Survey(name, file, findings[i]));
    });
  };
  // An encoding and a limit each apply to one file at a time.
  const canBatch = options.encoding === undefined && Object.keys(options.limits ?? {}).length === 0;
  files.forEach((file, name) => {
    const isAdded = canBatch && batch.add(file);
    if (isAdded) waiting.push({ name, file });
    if (!isAdded || batch.isFull) endBatch();
    if (!isAdded) surveyAlone(name, file);
  });
  endBatch();
  return surveys;
}

export function surveyPages(sources: Sources, options: CommonOptions, diagnostics: Diagnostic[]): SurveyedPages {
  const surveys = surveyFiles(sources.pages, options, diagnostics);
  const pattern = sources.special['by-tags'];
  let tags = indexTags(surveys.values());
  if (pattern !== undefined && leaveOutNamesakes(surveys, tags.keys(), diagnostics)) tags = indexTags(surveys.values());
  const blog = orderBlog(surveys.values());
  const tagPages = new Map<string, string>();
  if (pattern === undefined) {
    warnOfMissingTagPages(surveys.values(), diagnostics);
    return { surveys, tags, tagPages, blog };
  }
  try {
    const text = readText(pattern, options.encoding);
    for (const tag of tags.keys()) {
      const name = tagPageNameOf(tag);
      surveys.set(name, surveyOne(name, pattern, tagPageSource(text, tag), options));
      tagPages.set(tag, name);
    }
  } catch (error) {
    diagnostics.push(...ioDiagnostics(error, 'read', pattern));
  }
  const sorted = new Map<string, Survey>();
  for (const name of sortByBytes([...surveys.keys()])) sorted.set(name, surveys.get(name) as Survey);
  return { surveys: sorted, tags, tagPages, blog };
}

/** Returns whether there were any. */
function leaveOutNamesakes(surveys: Map<string, Survey>, tags: Iterable<string>, diagnostics: Diagnostic[]): boolean {
  const count = surveys.size;
  for (const tag of tags) {
    const namesake = surveys.get(tagPageNameOf(tag));
    if (namesake === undefined) continue;
    const message = `the page of the tag "${tag}" has this name, so this page is left out`;
    diagnostics.push(createDiagnostic('error', 'mmu2html-name-taken', message, namesake.file, undefined, 'rename it'));
    surveys.delete(namesake.name);
  }
  return surveys.size < count;
}

function warnOfMissingTagPages(surveys: Iterable<Survey>, diagnostics: Diagnostic[]): void {
  const tagged = [...surveys].find(({ tags }) => tags.length > 0);
  if (tagged === undefined) return;
  const message = 'pages have tags, but the tags have no pages to link to';
  const hint = 'put a by-tags.txt, which may be empty, at the top of the input folder';
  diagnostics.push(createDiagnostic('warning', 'mmu2html-no-tag-pages', message, tagged.file, undefined, hint));
}

/** Newest first. The sort is stable, so equal entries stay in the order of their names. */
function orderBlog(surveys: Iterable<Survey>): BlogEntry[] {
  const entries = [...surveys]
    .filter(({ meta }) => meta['blog-date'] !== undefined)
    .map(({ name, meta: { 'blog-date': written = '' } }) => ({
      name,
      date: written.slice(0, DATE_LENGTH),
      number: written.slice(DATE_LENGTH + 1).replace(/^0+/, ''),
    }));
  // The numbers may be of any length, so they are compared as digits.
  entries.sort(
    (a, b) => compareBytes(b.date, a.date) || b.number.length - a.number.length || compareBytes(b.number, a.number),
  );
  return entries.map(({ name, date }) => ({ name, date }));
}

/** A page without a title takes that of the head of its folder, or of a folder above. */
export function titlePages(
  surveys: Map<string, Survey>,
  menu: MenuEntry[],
  replacements: Replacements | undefined,
): Map<string, Page> {
  let heads: Map<string, string> | undefined;
  const inheritedIn = (folder: string): string | undefined => {
    heads ??= new Map(menu.toReversed().map(({ page }) => [folderOf(page), page]));
    const title = surveys.get(heads.get(folder) ?? `${folder}index`)?.meta.title;
    return title ?? (folder === '' ? undefined : inheritedIn(parentOf(folder)));
  };
  const pages = new Map<string, Page>();
  for (const { name, file, meta } of surveys.values()) {
    const title = meta.title ?? inheritedIn(folderOf(name)) ?? name.slice(folderOf(name).length);
    pages.set(name, { file, title: escapePlain(title, replacements) });
  }
  return pages;
}
