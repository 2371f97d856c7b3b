import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build, list, project } from './project.js';

const test = suite('mmu2html menus, tags and blog');

const to = (url, text) => `<a href="${url}.html">${text}</a>`;
const marked = (text) => `<span class="menunona">${text}</span>`;
const emptyPages = (...names) => Object.fromEntries(names.map((name) => [`in/${name}.txt`, '']));

const MENU_SITE = {
  ...emptyPages('home', 'unlisted', 'a/one', 'a/two', 'a/deep/page', 'a/b/only'),
  'page.tpl': '{menu_toplevel}|{menu_submenu}|{menu_content}',
  'in/menu.txt': '<<< [gone|x]\ntext \\[not|a tag] [a/one|One] [/home|*Home*]\n[a/b/only|Only] [a/two|\n Two]',
};

test('a folder is one top entry, and the rest of it a submenu', () => {
  const { out, faults } = build(project(MENU_SITE));
  const [one, home, only] = [to('../a/one', 'One'), to('../home', '<strong>Home</strong>'), to('../a/b/only', 'Only')];
  const submenu = list('submenu', marked('Two'));
  assert.equal(faults, []);
  assert.equal(out['a/two.html'].split('|'), [
    list('toplevelmenu', one, home, only),
    submenu,
    list('toplevelmenu', `${one}\n${submenu}`, home, only),
  ]);
  assert.is(out['a/deep/page.html'].split('|')[1], list('submenu', to('../../a/two', 'Two')));
  for (const name of ['a/b/only', 'home', 'unlisted']) assert.is(out[`${name}.html`].split('|')[1], '');
  assert.not.match(out['unlisted.html'], 'menunona');
});

test('separate_submenu repeats the top entry, and always marks the active one', () => {
  const { out } = build(project(MENU_SITE, 'separate_submenu = True'));
  const others = [to('../home', '<strong>Home</strong>'), to('../a/b/only', 'Only')];
  const submenu = list('submenu', to('../a/one', 'One'), marked('Two'));
  assert.equal(out['a/two.html'].split('|'), [
    list('toplevelmenu', marked('One'), ...others),
    submenu,
    list('toplevelmenu', `${marked('One')}\n${submenu}`, ...others),
  ]);
  assert.is(out['a/one.html'].split('|')[1], list('submenu', marked('One'), to('../a/two', 'Two')));
  assert.is(out['a/b/only.html'].split('|')[1], '');
});

test('the longest prefix picks the group, and each group has its own menu', () => {
  const { out } = build(
    project({
      ...emptyPages('x', 'xy', 'w', 'other'),
      'page.tpl': '{groupmenu_content}{menu_toplevel}',
      'in/group.txt': '[x|x|X|soon] [/xy|xy|Y|10] [w|w|X|1] [v|w|V|-2]',
      'in/menu.txt': '[x|1] [xy|2] [w|3] [other|4]',
    }),
  );
  const groups = [to('w', 'V'), to('xy', 'Y')];
  assert.is(out['w.html'], list('groupmenu', ...groups, marked('X')) + list('toplevelmenu', to('x', 1), marked(3)));
  assert.is(out['other.html'], list('groupmenu', ...groups, to('x', 'X')) + list('toplevelmenu', marked(4)));
  assert.match(out['xy.html'], marked('Y'));
});

test('a bad menu or group tag is reported and skipped', () => {
  const files = { 'page.tpl': '{menu_toplevel}', 'in/menu.txt': '[a]\n<<<\n  [b|B] [a|A]', 'in/group.txt': '[a|A]' };
  const { faults, out } = build(project({ ...files, ...emptyPages('a') }));
  const places = ['menu.txt:1:1', 'menu.txt:3:3', 'group.txt:1:1'];
  assert.equal(
    faults,
    places.map((place) => `in/${place} error mmu2html-menu`),
  );
  assert.is(out['a.html'], list('toplevelmenu', marked('A')));
});

test('each tag gets a page, and only a tag that is honoured counts', () => {
  const hidden = '\\[tag:no] <b title="[tag:no]">\n<<< [tag:no]\n----\n[tag:no]\n----\n';
  const { out, faults } = build(
    project({
      'page.tpl': '{title}\n{file_content}',
      'in/b.txt': `title: B\n[tag:*é* $&] [tag:__proto__] [tag:__proto__]\n${hidden}`,
      'in/a/c.txt': '[tag:__proto__]\n[taglist]\n[taglist:none]',
      'in/by-tags.txt': 'title: On {tag}\n{tag}',
    }),
  );
  const [odd, proto] = ['by-tags-_2a_c3_a9_2a_20_24_26', 'by-tags-_5f_5fproto_5f_5f'];
  const tagLink = (name, text) => `<a class="file-tag" href="../${name}.html">${text}</a>`;
  const tagList = (...items) => `<div class="taglist">\n${list('tag-ul', ...items)}</div>\n`;
  const count = (n) => ` <span class="tag-count">(${n})</span>`;
  assert.equal([faults, Object.keys(out)], [[], ['a/c.html', 'b.html', `${odd}.html`, `${proto}.html`]]);
  assert.is(out[`${odd}.html`], `On *é* $&amp;\n<p>*é* $&amp;</p>\n${tagList(to('b', 'B'))}`);
  assert.ok(out[`${proto}.html`].endsWith(tagList(to('a/c', 'c'), to('b', 'B'))));
  assert.ok(
    out['a/c.html'].endsWith(tagList(tagLink(odd, '*é* $&amp;') + count(1), tagLink(proto, '__proto__') + count(2))),
  );
});

test('a tag that crosses a line is the same tag', () => {
  const { out } = build(project({ 'in/a.txt': '[tag:rye\nbread] [tag:rye bread]', 'in/by-tags.txt': '' }));
  assert.equal(Object.keys(out), ['a.html', 'by-tags-rye_20bread.html']);
});

test('without by-tags.txt, tags are spans and the build warns once', () => {
  const { status, faults, out } = build(project({ 'in/a.txt': '[tag:x]\n[taglist]', 'in/b.txt': '[tag:x]' }));
  assert.equal([status, faults], [0, ['in/a.txt warning mmu2html-no-tag-pages']]);
  assert.match(out['a.html'], '<li><span class="file-tag">x</span> <span class="tag-count">(2)</span></li>');
});

test('a page with a bad date or with the name of a tag page is left out', () => {
  const files = {
    'in/a.txt': '[tag:x] [tag:y]',
    'in/by-tags-x.txt': 'mine',
    'in/late.txt': 'blog-date: soon\n[tag:z]',
  };
  const { faults, out } = build(project({ ...files, 'in/by-tags.txt': '[gone|a]' }));
  assert.equal(faults, [
    'in/late.txt:1:12 error mmu-blog-date',
    'in/by-tags-x.txt error mmu2html-name-taken',
    'in/by-tags.txt:1:1 error mmu2html-link',
  ]);
  assert.equal(Object.keys(out), ['a.html', 'by-tags-x.html', 'by-tags-y.html']);
  assert.not.match(out['by-tags-x.html'], 'mine');
});

const head = (date, url, title) => `<time datetime="${date}">${date}</time> ${to(url, title)}`;

test('the blog is newest first: by date, by number, then by name', () => {
  const dates = { a: '2030-01-02-9', b: '2030-01-02-010', c: '2030-01-02', d: '2030-01-02-0', e: '2030-01-03' };
  const entries = Object.entries(dates).map(([name, date]) => [`in/${name}.txt`, `blog-date: ${date}\n[blog-nav]`]);
  const { out } = build(project({ ...Object.fromEntries(entries), 'in/all.txt': '[blog-list]\n[blog-nav]' }));
  assert.is(
    out['all.html'],
    list('blog-list', ...[...'ebacd'].map((name) => head(dates[name].slice(0, 10), name, name))),
  );
  const older = (name) => `<a class="blog-older" href="${name}.html">Older: ${name}</a>\n`;
  assert.is(out['e.html'], `<nav class="blog-nav">\n${older('b')}</nav>\n`);
  assert.is(
    out['a.html'],
    `<nav class="blog-nav">\n<a class="blog-newer" href="b.html">Newer: b</a>\n${older('c')}</nav>\n`,
  );
});

test('the overview shows an entry without its ids, from its own folder, and reports its faults once', () => {
  const entry =
    'blog-date: 2030-05-06\n[toc]\n== H[#x]\n[#x|up|name=n] [img:p.png] [gone|g]\n[blog-overview]\n[blog-list]';
  const { out, faults } = build(
    project({ 'in/log/e.txt': entry, 'in/log/p.png': '', 'in/index.txt': '[blog-overview]' }),
  );
  const body = '<h1>H</h1>\n<p><a href="log/e.html#x">up</a> <img src="log/p.png" alt=""> [gone|g]</p>\n';
  const title = `<h2 class="blog-title">${head('2030-05-06', 'log/e', 'e')}</h2>\n`;
  const article = `<article>\n${title}<div class="blog-content">\n${body}</div>\n</article>\n`;
  assert.is(out['index.html'], `<div class="blog-overview">\n${article}</div>\n`);
  assert.equal(faults, ['in/log/e.txt:4:28 error mmu2html-link']);
});

test('empty lists give nothing', () => {
  const { out } = build(project({ 'in/a.txt': '[blog-overview]\n[blog-list]\n[taglist]' }));
  assert.equal(out, { 'a.html': '' });
});

test.run();
