// Rhino's body, read in the plainest way: recursive descent that tries every `%` afresh. It takes exponential time
// on unclosed openers, so it is only for checking the scanner on short inputs.

class Failure {
  constructor(at) {
    this.at = at;
  }
}

const quoted = (text) => text.replaceAll('"', '&quot;');
const code = (text) => text.replaceAll('<', '&lt;');
const htmlOf = (nodes) => nodes.map(({ html }) => html).join('');

class Reader {
  at = 0;

  constructor(text) {
    this.text = text;
  }

  take(word) {
    const isThere = this.text.startsWith(word, this.at);
    if (isThere) this.at += word.length;
    return isThere;
  }

  expect(word) {
    if (!this.take(word)) throw new Failure(this.at);
  }

  digit() {
    if (!/\d/.test(this.text[this.at] ?? '')) throw new Failure(this.at);
    return this.text[this.at++];
  }

  raw(delimiter, mayBeEmpty = false) {
    const to = this.text.indexOf(delimiter, this.at);
    if (to < 0) throw new Failure(this.text.length);
    if (to === this.at && !mayBeEmpty) throw new Failure(to);
    const part = this.text.slice(this.at, to);
    this.at = to + delimiter.length;
    return part;
  }

  run(closer = '%') {
    const nodes = [];
    for (;;) {
      const start = this.at;
      try {
        nodes.push(this.element());
      } catch (failure) {
        if (!(failure instanceof Failure)) throw failure;
        this.at = start;
        this.expect(closer);
        return nodes;
      }
    }
  }

  url() {
    this.expect('(');
    const url = this.raw(')');
    this.expect('%');
    return quoted(url);
  }

  /** Returns `{ html, inId }`, where `inId` is what a heading's id takes from it if that is not the HTML. */
  element() {
    if (this.take('%[')) {
      const label = htmlOf(this.run(']'));
      return { html: `<a href="${this.url()}">${label}</a>`, inId: label };
    }
    if (this.take('%I')) {
      const text = code(this.raw('%'));
      return { html: `<code class="inline-code">${text}</code>`, inId: text };
    }
    return { html: this.otherElement() };
  }

  otherElement() {
    const text = /^[^%$[\]]*/.exec(this.text.slice(this.at))[0];
    if (text && this.take(text)) return text;
    if (this.take('%p%')) return '%';
    if (this.take('%$%')) return '$';
    if (this.take('%*')) return `<b>${htmlOf(this.run())}</b>`;
    if (this.take('%_')) return `<i>${htmlOf(this.run())}</i>`;
    if (this.take('%C')) return `<blockquote>\n<div class="cursor">></div>\n${htmlOf(this.run())}\n</blockquote>`;
    if (this.take('%m')) return `\\(${code(this.raw('%'))}\\)`;
    if (this.take('%M')) return `$$${code(this.raw('M%', true))}$$`;
    if (this.take('%B')) {
      const language = quoted(this.raw('\n', true));
      return `<pre>\n<code class="language-${language}">\n${code(this.raw('B%', true))}</code></pre>`;
    }
    if (this.take('%!')) {
      this.expect('[');
      return `<img class="post-img" alt="${quoted(this.raw(']'))}" src="${this.url()}" width="800" height="600">`;
    }
    if (this.take('%>')) {
      const n = this.digit();
      this.expect('%');
      return `<sup>[<a id="ref-${n}" href="#foot-${n}">${n}</a>]</sup>`;
    }
    if (this.take('%<')) {
      const n = this.digit();
      return `<p id="foot-${n}">[${n}]: ${htmlOf(this.run())} <a href="#ref-${n}">&#8617;</a></p>`;
    }
    if (this.take('%#')) return this.heading();
    if (this.take('%d')) return this.div();
    if (this.take('%T')) return this.table();
    if (this.take('%U')) return `<ul>\n${this.items('%U')}</ul>`;
    if (this.take('%O')) return `<ol>\n${this.items('%O')}</ol>`;
    throw new Failure(Math.min(this.at + 1, this.text.length));
  }

  heading() {
    const nodes = this.run();
    const id = quoted(nodes.map(({ html, inId }) => (inId ?? html).replaceAll(' ', '_')).join(''));
    const permalink = `<a class="head-tag" href="#${id}">§</a>`;
    return `<h2 id="${id}" class="post-subtitle">${htmlOf(nodes)} ${permalink}</h2>\n<div class="sp"></div>`;
  }

  div() {
    const line = this.raw('\n', true);
    if (!line.includes('$')) throw new Failure(this.at - 1);
    const [id, name, ...style] = line.split('$');
    const fields = Object.entries({ id, class: name, style: style.join('$') });
    const attributes = fields.map(([key, value]) => value && ` ${key}="${quoted(value)}"`);
    return `<div${attributes.join('')}>\n${htmlOf(this.run())}</div>`;
  }

  items(opener) {
    let html = '';
    do {
      html += `<li>${htmlOf(this.run())}</li>\n`;
      this.take('\n');
    } while (this.take(opener));
    return html;
  }

  row(letter, tag) {
    this.expect(letter);
    let html = '';
    do html += `<${tag}>${this.element().html}</${tag}>\n`;
    while (this.take('$'));
    this.expect('%');
    this.take('\n');
    return `<tr>\n${html}</tr>\n`;
  }

  table() {
    this.take('\n');
    let html = `<table>\n<thead>\n${this.row('H', 'th')}</thead>\n<tbody>\n`;
    do html += this.row('R', 'td');
    while (this.text[this.at] === 'R');
    this.expect('%');
    return `${html}</tbody>\n</table>`;
  }
}

/** The HTML, or `error at LINE:COLUMN`. */
export function reference(text) {
  const reader = new Reader(text);
  let html = '';
  try {
    while (reader.at < text.length) html += reader.element().html;
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    const lines = text.slice(0, failure.at).split('\n');
    return `error at ${lines.length}:${[...lines.at(-1)].length + 1}`;
  }
  return html === '' || html.endsWith('\n') ? html : `${html}\n`;
}
