// `native-loop FROM TO`: the site builder that anyone can write around the native peer. It makes fragments, not pages.
const fs = require('node:fs');
const { parseAndRender } = require('@ox-content/napi');

function build(from, to) {
  fs.mkdirSync(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [`${from}/${entry.name}`, `${to}/${entry.name.replace(/\.md$/, '.html')}`];
    if (entry.isDirectory()) build(source, target);
    else fs.writeFileSync(target, parseAndRender(fs.readFileSync(source, 'utf8'), { gfm: true }).html);
  }
}

build(process.argv[2], process.argv[3]);
