// The projects that `millrace init` starts.
interface Starter {
  /** The command that builds it, and the page to open then. */
  command: string;
  page: string;
  files: Record<string, string>;
}

const STYLE = `:root { color-scheme: light dark; }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1.05rem/1.6 system-ui, sans-serif; }
pre, .long-code { padding: 0.75rem; overflow: auto; background: #8882; white-space: pre; }
`;

function layout(title: string, stylesheet: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${stylesheet}
</head>
<body>
${body}
</body>
</html>
`;
}

function plainFolder(files: Record<string, string>): Starter {
  return { command: 'millrace build', page: '_site/index.html', files };
}

export const STARTERS: Readonly<Record<string, Starter>> = {
  docs: plainFolder({
    'millrace.config.json': '{\n  "docs": { "title": "My project" },\n  "checkLinks": true\n}\n',
    'index.md':
      '# Welcome\n\nEach Markdown file is a page, and each folder a section. Start with [writing](guide/writing.md).\n\n::: tip\n`millrace serve` reloads the page as you write. Press `/` to search.\n:::\n',
    'guide/writing.md':
      '---\norder: 1\n---\n\n# Writing\n\n`order` in the front matter places a page in the sidebar.\n\n## Code\n\n```js\nconst flow = width * depth * speed;\n```\n\n## Math\n\nA wheel gives $P = \\rho g Q h$.\n',
    'guide/publishing.md':
      '---\norder: 2\n---\n\n# Publishing\n\nBuild the site for its address, and copy `_site` there.\n\n```sh\nmillrace build --base-url https://example.org/docs/\n```\n',
  }),
  markdown: plainFolder({
    'millrace.config.json': '{\n  "checkLinks": true\n}\n',
    'index.md':
      '---\ntitle: My site\n---\n\n# My site\n\nEdit `index.md`, or read [the guide](guide/writing.md#links).\n',
    'guide/writing.md':
      '# Writing\n\n> [!TIP]\n> `millrace serve` reloads this page as you write.\n\n## Links\n\nLink to a source, such as [the first page](../index.md).\n',
  }),
  cmf: plainFolder({
    'index.cmf':
      'DOC-TITLE My site\n\n=Welcome\n\nText can be **bold** or *italic*.\n\n*One item\n*@[about.html|Another page]\n',
    'about.cmf': 'DOC-TITLE About\n\nBack to @[index.html|the first page].\n',
  }),
  merry: plainFolder({
    'index.md2':
      '# My notes\n\nText can be *bold* or ~italic~, and there is [another page]{about}.\n\n| href about about.html\n',
    'about.md2': '# About\n\n-- One item\n-- Another\n',
  }),
  annascript: plainFolder({
    'index.ascr':
      '@title: My notes\n@style: default\n\n# My notes\n\nText can be **bold**, and \\pi ~ \\frac{22}{7}.\n\n::note\nMacros make boxes.\n::\n',
  }),
  jirai: plainFolder({ 'index.jirai': '<3 My page\nText can be _bold_ or *italic*.\n~ One item\n~ Another\n' }),
  rhino: {
    command: 'rhino -s src -o out -t template.html',
    page: 'out/index.html',
    files: {
      'template.html': layout('%%HEAD_TITLE%%', `<style>\n${STYLE}</style>`, '<h1>%%TITLE%%</h1>\n%%CONTENT%%'),
      'src/index.rhino':
        '#+HEAD_TITLE: My site\n#+TITLE: Welcome\n#+DESCRIPTION: The first page\n#+DATE:\n#+TAGS:\n<p>Text can be %*bold% or %_italic%.</p>\n%UOne item%\n%UAnother%\n',
    },
  },
  mandy: {
    command: 'mandy build .',
    page: 'dist/index.html',
    files: {
      'config.jmu': '"dist_dir" >~< "dist"\n"copy_files" >~< ["assets"]\n"iter_content" >~< ["posts"]\n',
      'assets/style.css': STYLE,
      'layouts/page.layout': layout(
        '{page.data.title}',
        '<link rel="stylesheet" href="/assets/style.css">',
        '{page.content}<ul>\n{{ for post in site.config.iter_content.posts }}<li><a href="{post.url}">{post.data.title}</a></li>\n{{ endfor }}</ul>',
      ),
      'index.ejirai':
        '(^-^)\n"layout" >~< "page"\n"title" >~< "My site"\n"description" >~< "The first page"\n(^-^)\n<3 Welcome\nThe posts are listed below.\n(^-^)\n',
      'posts/first.ejirai':
        '(^-^)\n"layout" >~< "page"\n"title" >~< "First post"\n"description" >~< "A start"\n(^-^)\n<3 First post\nText can be _bold_ or *italic*.\n(^-^)\n',
    },
  },
  mmu2html: {
    command: 'mmu2html -c mmu2html.ini',
    page: 'html/index.html',
    files: {
      'mmu2html.ini': '[site]\ninput = pages\noutput = html\ntemplate = template.html\ncopy = ["style.css"]\n',
      'style.css': STYLE,
      'template.html': layout(
        '{title}',
        '<link rel="stylesheet" href="{css_name}">',
        '<nav>{menu_content}</nav>\n{file_content}',
      ),
      'pages/menu.txt': '[index|Home]\n[about|About]\n',
      'pages/index.txt': 'title: My site\n\n== Welcome\n\nText can be *bold*, and there is [about|another page].\n',
      'pages/about.txt': 'title: About\n\n== About\n\n- One item\n- Another\n',
    },
  },
  campfire: {
    command: 'campfire build',
    page: 'project/index.html',
    files: {
      'style.css': STYLE,
      'start.campfire':
        '$set @title = My story\n\n$begin start\n# My story\n\nThe path forks. Go %{left}(left) or %{right}(right).\n$end\n\n$begin left\nYou reach the river.\n$end\n\n$begin right\nYou reach the mill.\n$end\n',
    },
  },
};
