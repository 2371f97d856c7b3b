import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, scratch, skip, testWith, writeTree } from '../../support/helpers.js';
import { build, link, project } from './project.js';

const test = suite('mmu2html with git, gpg, tidy and sharp');

/** Makes one commit for each subject, a day apart. Returns their short hashes, newest first. */
function createRepository(folder, subjects) {
  const env = { PATH: process.env.PATH, HOME: scratch() };
  const git = (args, extra) =>
    execFileSync('git', ['-C', folder, ...args], { env: { ...env, ...extra }, encoding: 'utf8' });
  fs.mkdirSync(folder, { recursive: true });
  git(['init', '-q', '-b', 'main']);
  for (const [index, subject] of subjects.entries()) {
    writeTree(folder, { 'notes.txt': `revision ${index}` });
    git(['add', 'notes.txt']);
    const commit = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '-qm', subject];
    git(commit, { GIT_COMMITTER_DATE: `2030-04-0${index + 1}T01:02:03+02:00` });
  }
  return git(['log', '--format=%H']).match(/^.{7}/gm);
}

testWith(test, 'git', 'commits are listed with an archive, from one git log for all pages', () => {
  const pages = { 'in/a/b.txt': '[git-repo-commits:tools/|commits=2]', 'in/c.txt': '[git-repo-commits:tools/]' };
  const folder = project({ ...pages, 'in/old.txt': '[git-repo-commits:tools/.git|branch=main~2]' });
  const [third, second, first] = createRepository(path.join(folder, 'tools'), ['One', 'Two <é> & more', 'Three']);
  const trace = path.join(scratch(), 'trace');
  const { faults, out } = build(folder, [], { GIT_TRACE: trace, GIT_OBJECT_DIRECTORY: scratch() });
  const when = (day) => `<time datetime="2030-04-0${day}T23:02:03Z">2030-04-0${day} 23:02</time>`;
  const archive = `git-archives/tools-${third}.tar.gz`;
  assert.equal(faults, []);
  assert.is(
    out['a/b.html'],
    '<ul class="git-commit-list">\n' +
      `<li class="git-commit git-latest-commit">${when(2)} <code>${third}</code> Three <a href="../${archive}">Download</a></li>\n` +
      `<li class="git-commit">${when(1)} <code>${second}</code> Two &lt;é&gt; &amp; more</li>\n</ul>\n`,
  );
  assert.is(out['c.html'].match(/<li /g).length, 3);
  assert.match(out['old.html'], `tools-${first}.tar.gz`);
  const tar = String(gunzipSync(fs.readFileSync(path.join(folder, 'out', archive))));
  assert.ok(tar.includes(`tools-${third}/notes.txt`) && tar.includes('revision 2'));
  assert.is(fs.readFileSync(trace, 'utf8').match(/built-in: git log/g).length, 2);
});

testWith(test, 'git', 'each bad git tag is an error', () => {
  const tags = [
    'in',
    'missing',
    'away',
    '..',
    '.|branch=gone',
    '.|branch=--output=x',
    '.|commits=0',
    '.|branch=main..main',
  ];
  const page = `${tags.map((tag) => `[git-repo-commits:${tag}]\n`).join('')}[git-repo-checkout:r]`;
  const folder = project({ 'in/a.txt': page });
  const outside = scratch();
  for (const repository of [folder, outside]) createRepository(repository, ['One']);
  link(folder, 'away', outside);
  const { faults, out } = build(folder);
  assert.equal(
    faults,
    page.split('\n').map((_, index) => `in/a.txt:${index + 1}:1 error mmu2html-git`),
  );
  assert.equal(Object.keys(out), ['a.html']);
  assert.not(fs.existsSync(path.join(folder, 'x')));
});

test('the clone command needs no git', () => {
  const { out } = build(project({ 'in/a.txt': '[git-repo-checkout:<r>.git]' }, 'base_url = https://h/x//'), [], {
    PATH: '',
  });
  assert.is(out['a.html'], '<pre class="git-repo"><code>git clone https://h/x/&lt;r&gt;.git</code></pre>\n');
});

test('a missing program is an error that says what to install', () => {
  const folder = project({ 'in/a.txt': '[git-repo-commits:.]', 'in/b.txt': '' }, 'sign = 1');
  const { status, stderr } = build(folder, ['--validate'], { PATH: scratch() });
  assert.equal([status, stderr.match(/(?<=apt-get install )\w+/g)], [1, ['git', 'gnupg', 'tidy']]);
});

testWith(test, 'gpg', 'pages are signed with the chosen key, and -d keeps the signatures', () => {
  const env = { ...process.env, GNUPGHOME: scratch() };
  const gpg = (...args) => spawnSync('gpg', ['--batch', ...args], { env, encoding: 'utf8' });
  try {
    for (const user of ['default@example.org', 'site@example.org'])
      gpg('--passphrase', '', '--quick-gen-key', user, 'ed25519');
    const files = { 'page.tpl': '{sig_link}', 'in/a/--b $(c).txt': '', 'style.css': '', precious: 'P' };
    const folder = project(files, 'sign = yes\nsign_key = site@example.org\ncopy = ["style.css"]');
    link(folder, 'out/a/--b $(c).html.asc', '../../precious');
    const { status, out } = build(folder, ['-d'], env);
    const page = 'a/--b $(c).html';
    assert.equal([status, Object.keys(out)], [0, [page, `${page}.asc`, 'style.css']]);
    assert.is(out[page], '<a class="webpage_sig" href="../a/--b%20$(c).html.asc">Signature</a>');
    const signed = path.join(folder, 'out', page);
    assert.match(gpg('--status-fd', '1', '--verify', `${signed}.asc`, signed).stdout, /GOODSIG \w+ site@/);
    assert.is(fs.readFileSync(path.join(folder, 'precious'), 'utf8'), 'P');
    const unknownKey = project({ 'in/a.txt': '', 'in/b.txt': '' }, 'sign = 1\nsign_key = --version');
    assert.equal(build(unknownKey, [], env).faults, ['out/a.html error mmu2html-sign']);
  } finally {
    spawnSync('gpgconf', ['--kill', 'gpg-agent'], { env });
  }
});

testWith(test, 'tidy', "tidy's warnings are warnings, and its errors fail the build", () => {
  const template = '<!DOCTYPE html>\n<html><head><title>t</title></head><body>{file_content}</body></html>\n';
  const folder = project({ 'page.tpl': template, 'in/good.txt': 'a', 'in/loose.txt': '<b>a' });
  const warned = build(folder, ['--validate']);
  assert.equal([warned.status, warned.faults], [0, ['out/loose.html warning mmu2html-tidy']]);
  assert.match(warned.stderr, /Warning: missing <\/b>/);
  writeTree(folder, { 'in/loose.txt': '<pre><nonsense></pre>' });
  const failed = build(folder, ['--validate']);
  assert.equal([failed.status, failed.faults], [1, ['out/loose.html error mmu2html-tidy']]);
});

const sharp = await import('sharp').then(
  (module) => module.default,
  () => undefined,
);

function testWithSharp(name, body) {
  if (sharp !== undefined || process.env.CI) test(name, body);
  else skip(name, 'install sharp to run it');
}

function picture(width, height, orientation = 1) {
  return sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .withMetadata({ orientation })
    .jpeg()
    .toBuffer();
}

async function describeImage(folder, name) {
  const { format, width, height } = await sharp(fs.readFileSync(path.join(folder, 'out', name))).metadata();
  return `${format} ${width}x${height}`;
}

testWithSharp('a thumbnail is upright, never enlarged, and as the first tag asks', async () => {
  const folder = project({
    'in/wide.jpg': await picture(400, 100),
    'in/turned.jpg': await picture(400, 100, 6),
    'in/a.txt':
      '[img:s.png] [file:wide.jpg|img:s.png] [file:turned.jpg|img:t.WEBP|width=50] [file:wide.jpg|img:u.jpg|width=900]',
    'in/b.txt': '[file:turned.jpg|img:s.png|width=10]',
  });
  const { faults, out } = build(folder);
  assert.equal(faults, []);
  assert.match(out['a.html'], '<a href="wide.jpg"><img src="s.png" alt="wide.jpg"></a>');
  const images = await Promise.all(['s.png', 't.WEBP', 'u.jpg'].map((name) => describeImage(folder, name)));
  assert.equal(images, ['png 200x50', 'webp 50x200', 'jpeg 400x100']);
});

testWithSharp('damage, transparency, animation and drawings come through', async () => {
  const blank = (background) => sharp({ create: { width: 400, height: 100, channels: 4, background } }).png();
  const frames = await Promise.all(['red', 'blue', 'green'].map((colour) => blank(colour).toBuffer()));
  const folder = project({
    'in/cut.jpg': (await picture(400, 100)).subarray(0, -30),
    'in/clear.png': await blank('#0000').toBuffer(),
    'in/moving.gif': await sharp(frames, { join: { animated: true } })
      .gif({ delay: [50, 100, 150] })
      .toBuffer(),
    'in/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="8"><path d="M0 0h8v8H0z"/></svg>',
    'in/a.txt': [
      '[file:cut.jpg|img:cut.png] [file:icon.svg|img:icon.png|width=320]',
      '[file:clear.png|img:white.jpg] [file:clear.png|img:white.tif] [file:clear.png|img:clear.webp]',
      '[file:moving.gif|img:small.gif] [file:moving.gif|img:small.webp] [file:moving.gif|img:still.png]',
    ].join(' '),
  });
  assert.equal(build(folder).faults, []);
  const open = (name) => sharp(fs.readFileSync(path.join(folder, 'out', name)));
  const pixel = async (name, left = 0) => [
    ...(await open(name).extract({ left, top: 0, width: 1, height: 1 }).raw().toBuffer()),
  ];
  const sizes = ['cut.png', 'icon.png', 'small.gif', 'still.png'].map((name) => describeImage(folder, name));
  assert.equal(await Promise.all(sizes), ['png 200x50', 'png 320x160', 'gif 200x50', 'png 200x50']);
  for (const name of ['white.jpg', 'white.tif']) assert.equal(await pixel(name), [255, 255, 255]);
  assert.is((await pixel('clear.webp'))[3], 0);
  assert.equal([(await pixel('icon.png', 159))[3], (await pixel('icon.png', 160))[3]], [255, 0], 'a sharp edge');
  for (const name of ['small.gif', 'small.webp']) assert.equal((await open(name).metadata()).delay, [50, 100, 150]);
});

testWithSharp('the cache is used until the picture changes', async () => {
  const folder = project(
    { 'in/big.jpg': await picture(400, 100), 'in/a.txt': '[file:big.jpg|img:s.png]' },
    'cache = c',
  );
  build(folder);
  const [cached] = fs.readdirSync(path.join(folder, 'c'));
  writeTree(folder, { [`c/${cached}`]: 'from the cache' });
  assert.is(build(folder).out['s.png'], 'from the cache');
  writeTree(folder, { 'in/big.jpg': await picture(400, 200) });
  build(folder);
  assert.is(await describeImage(folder, 's.png'), 'png 200x100');
});

testWithSharp('a thumbnail that cannot be made is an error, and its tag is shown', async () => {
  const page = '[file:a.txt|img:s.png]\n[file:big.jpg|img:s.xyz]';
  const { faults, out } = build(project({ 'in/big.jpg': await picture(4, 4), 'in/a.txt': page }));
  assert.equal(faults, ['in/a.txt:1:1 error mmu2html-thumbnail', 'in/a.txt:2:1 error mmu2html-thumbnail']);
  assert.is(out['a.html'], `<p>${page}</p>\n`);
});

test('without sharp the build warns once, and shows the full picture', () => {
  const folder = project({
    'in/big.jpg': 'B',
    'in/a.txt': '[file:big.jpg|img:s.png] [file:big.jpg|img:t.png|width=9] [img:t.png]',
  });
  const alone = path.join(scratch(), 'mmu2html.cjs');
  fs.copyFileSync(path.join(ROOT, 'dist/mmu2html.cjs'), alone);
  fs.cpSync(path.join(ROOT, 'dist/engine'), path.join(alone, '../engine'), { recursive: true });
  const script = `require(${JSON.stringify(alone)}).run(['-c', 'site.ini'])`;
  const { status, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: folder, env: {}, encoding: 'utf8' });
  assert.equal([status, stderr.match(/npm install sharp/g).length], [0, 1]);
  assert.equal(fs.readFileSync(path.join(folder, 'out/a.html'), 'utf8').match(/<img.*?>/g), [
    '<img src="big.jpg" alt="big.jpg" width="200">',
    '<img src="big.jpg" alt="big.jpg" width="9">',
    '<img src="big.jpg" alt="" width="9">',
  ]);
});

test.run();
