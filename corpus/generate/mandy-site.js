import { generateDocument } from './ejirai.js';

const PAGE_SIZE = 10_000;

const CONFIG = `"dist_dir" >~< "dist"
"copy_files" >~< ["assets"]
"iter_content" >~< ["posts"]
"user_config" >~< | "name" >~< "The mill ledger" |
`;

const NAVIGATION = `"items" >~< [
  | "label" >~< "Home" "url" >~< "/index.html" |,
  | "label" >~< "Elsewhere" "url" >~< "https://example.org/" |,
]
`;

const layoutAround = (extra) => `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>{page.data.title} - {site.config.user_config.name}</title>
<meta name="description" content="{page.data.description}">
<link rel="stylesheet" href="/assets/site.css">
<nav>{{ for link in data.navigation.items }}<a href="{link.url}">{link.label}</a> {{ endfor }}</nav>
<main>
{page.content}${extra}
</main>
</html>
`;

const TAGS = '<p>{{ for tag in page.data.user_config.tags }}{tag}{{ if not @last }}, {{ endif }}{{ endfor }}</p>';
const POSTS = `<ul>
{{ for post in site.config.iter_content.posts -}}
<li><a href="{post.url}">{post.data.title}</a> ({post.data.user_config.year})</li>
{{ endfor -}}
</ul>`;

/** A blog of `pages` pages, the first of which lists the others. */
export function generateSite(random, pages) {
  const files = new Map([
    ['config.jmu', CONFIG],
    ['data/navigation.jmu', NAVIGATION],
    ['layouts/home.layout', layoutAround(POSTS)],
    ['layouts/page.layout', layoutAround(TAGS)],
    ['assets/site.css', 'main { max-width: 42rem; margin: auto }\n'],
    ['index.ejirai', generateDocument(random, PAGE_SIZE, 'home')],
  ]);
  for (let i = 1; i < pages; i++) {
    files.set(`posts/${Math.floor(i / 100)}/post-${i}.ejirai`, generateDocument(random, PAGE_SIZE));
  }
  return { files, args: ['build', '.'] };
}
