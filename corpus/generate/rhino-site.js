import { generateDocument } from './rhino.js';

const PAGE_SIZE = 10_000;

const TEMPLATE = `<!DOCTYPE html>
<html lang="en">
%%TIMESTAMP%%
<head>
<meta charset="utf-8">
<meta name="description" content="%%DESCRIPTION%%">
<meta name="keywords" content="%%TAGS%%">
<title>%%HEAD_TITLE%%</title>
</head>
<body>
<h1>%%TITLE%%</h1>
<time>%%DATE%%</time>
%%CONTENT%%</body>
</html>
`;

/** The files of a Rhino site, and the arguments with which `rhino` builds it. */
export function generateSite(random, pages) {
  const files = new Map([['template.html', TEMPLATE]]);
  for (let i = 0; i < pages; i++)
    files.set(`src/${i === 0 ? 'index' : `post-${i}`}.rhino`, generateDocument(random, PAGE_SIZE));
  return { files, args: ['-s', 'src', '-o', 'out', '-t', 'template.html'] };
}
