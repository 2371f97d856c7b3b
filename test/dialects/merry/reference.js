// Merry in the plainest way, for checking the scanner: build a tree, let each directive walk its container, and
// then write the tree. Commands are not run: `runCommand(words, input)` stands for them.

const escapeCode = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const STYLES = { '*': 'b', '~': 'i', _: 'u' };

function kindOf(text, hasNewline) {
  if (text.startsWith('-- ')) return 'item';
  if (/^`+$/.test(text) && hasNewline) return 'fence';
  if (text.startsWith('#')) return 'heading';
  if (text.startsWith('|')) return 'directive';
  return /^<+$/.test(text) ? 'return' : 'paragraph';
}

/** The tags at text[at] and the position after them. `lint` takes a code and an offset. */
function readQualifier(text, at, lint) {
  if (text[at] !== '{') return { tags: [], end: at };
  const close = text.indexOf('}', at);
  if (close < 0) {
    lint('unclosed-qualifier', at);
    return { tags: [], end: at };
  }
  const tags = [];
  for (const { 0: tag, index } of text.slice(at + 1, close).matchAll(/[^, \n][^,]*/g)) {
    if (/[ \n]/.test(tag)) lint('bad-tag', at + 1 + index);
    else tags.push(tag);
  }
  return { tags, end: close + 1 };
}

function parseInline(text, lint) {
  const open = [{ children: [] }];
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    const span = open.at(-1);
    if (character === '\n') {
      span.children.push({ type: 'break' });
      at += /^\n */.exec(text.slice(at))[0].length;
    } else if (character === '`') {
      const opener = /^`+/.exec(text.slice(at))[0];
      const [whole, content, closer] = new RegExp(`^${opener}(.*?)(${opener}+|$)`, 's').exec(text.slice(at));
      if (closer.length > opener.length) lint('long-closer', at);
      const { tags, end } = readQualifier(text, at + whole.length, lint);
      span.children.push({ type: 'verbatim', content, tags });
      at = end;
    } else if (character === span.closer) {
      const { tags, end } = readQualifier(text, at + 1, lint);
      open.pop().tags = tags;
      at = end;
    } else if ('*~_['.includes(character)) {
      const isBracket = character === '[';
      open.push({ type: isBracket ? 'bracket' : 'style', closer: isBracket ? ']' : character, at: at++, children: [] });
      span.children.push(open.at(-1));
    } else {
      if (span.children.at(-1)?.type !== 'text') span.children.push({ type: 'text', content: '' });
      span.children.at(-1).content += text[at++];
    }
  }
  for (const { at } of open.slice(1)) lint('unclosed-span', at);
  return open[0].children;
}

function* descendants(nodes = []) {
  for (const node of nodes) yield* [node, ...descendants(node.heading), ...descendants(node.children)];
}

class Parser {
  blocks = [{ type: 'root', indent: 0, floor: 0, sections: [], children: [] }];
  lints = [];
  row = 0;
  blanks = [];

  constructor(source) {
    this.lines = source.split('\n');
  }

  get block() {
    return this.blocks.at(-1);
  }

  get container() {
    return this.block.sections.at(-1) ?? this.block;
  }

  lint(code, row = this.row) {
    this.lints.push(`${code} ${row + 1}`);
  }

  hasNewline(row = this.row) {
    return row < this.lines.length - 1;
  }

  parse() {
    for (; this.row < this.lines.length; this.row++) this.line(0, false);
    this.endBlanks();
    return this.blocks[0];
  }

  /** Returns the indent of an indented block that exactly two blank lines have closed. */
  endBlanks() {
    const blanks = this.blanks.splice(0);
    const { type, indent, allowed = 1 } = this.block;
    if (type !== 'item' && blanks.length > allowed) this.lint('extra-blank-line', blanks[allowed]);
    if (blanks.length > 2) {
      this.blocks.length = 1;
      this.block.list = undefined;
    } else if (blanks.length === 2 && type !== 'root') {
      this.blocks.pop();
      if (type === 'indented') return indent;
    }
    return undefined;
  }

  open(type, indent, parent) {
    const block = { type, indent, floor: this.block.sections.at(-1)?.level ?? Infinity, sections: [], children: [] };
    parent.children.push(block);
    this.blocks.push(block);
  }

  line(start, isAfterMarker) {
    const text = this.lines[this.row].slice(start).replace(/^ +/, '');
    if (text === '') return this.hasNewline() && this.blanks.push(this.row);
    const column = this.lines[this.row].length - text.length;
    const hadBlank = this.blanks.length > 0;
    const closedIndent = this.endBlanks();
    while (this.block.indent > column) this.blocks.pop();
    if (column > this.block.indent) {
      if (column !== this.block.indent + 3) this.lint('indent');
      if (this.row > 0 && !isAfterMarker && !hadBlank) this.lint('missing-blank-line');
      this.block.list = undefined;
      this.open('indented', column, this.container);
      if (column === closedIndent) this.block.allowed = 2;
    }
    const kind = kindOf(text, this.hasNewline());
    if (kind !== 'item') this.block.list = undefined;
    return this[kind](text, column);
  }

  item(_, column) {
    if (!this.block.list) {
      this.block.list = { type: 'list', children: [] };
      this.container.children.push(this.block.list);
    }
    this.open('item', column + 3, this.block.list);
    this.line(column + 3, true);
  }

  paragraph(firstLine, column) {
    const firstRow = this.row;
    const isMore = (line, row) =>
      line?.search(/[^ ]/) === column && kindOf(line.slice(column), this.hasNewline(row)) === 'paragraph';
    let text = firstLine;
    while (isMore(this.lines[this.row + 1], this.row + 1)) text += `\n${this.lines[++this.row]}`;
    const lint = (code, at) => this.lint(code, firstRow + text.slice(0, at).split('\n').length - 1);
    this.container.children.push({ type: 'paragraph', children: parseInline(text, lint) });
  }

  fence(opener, column) {
    const firstRow = this.row;
    const fence = { type: 'fence', lines: [], tags: [] };
    let isShort = false;
    let closingLine;
    while (closingLine === undefined && ++this.row < this.lines.length) {
      const line = this.lines[this.row].replace(new RegExp(`^ {0,${column}}`), '');
      if (line === '' && !this.hasNewline()) break;
      isShort ||= this.lines[this.row].length - line.length < column;
      if (line.startsWith(opener)) closingLine = line;
      else fence.lines.push(line);
    }
    this.container.children.push(fence);
    if (isShort) this.lint('fence-indent', firstRow);
    if (closingLine === undefined) return this.lint('unclosed-fence', firstRow);
    const ticks = /^`+/.exec(closingLine)[0].length;
    if (ticks > opener.length) this.lint('long-closer', firstRow);
    const { tags, end } = readQualifier(closingLine, ticks, (code) => this.lint(code));
    fence.tags = tags;
    if (/[^ ]/.test(closingLine.slice(end)) && !/^`+\{[^}]*$/.test(closingLine)) this.lint('text-after-fence');
  }

  return({ length }) {
    this.block.sections = this.block.sections.filter(({ level }) => level <= length);
  }

  heading(text) {
    const [, { length: level }, title] = /^(#+) ?(.*)$/s.exec(text);
    this.return({ length: level - 1 });
    const type = level > this.block.floor ? 'section' : 'loose';
    const node = { type, level, heading: parseInline(title, () => {}), children: [] };
    this.container.children.push(node);
    if (type === 'section') this.block.sections.push(node);
    else this.lint('loose-heading');
  }

  directive(text) {
    const [name, ...words] = [...text.slice(1).matchAll(/"([^"]*)"?|[^ "]+/g)].map((match) => match[1] ?? match[0]);
    if (name === 'embed' && words.length > 0) this.container.children.push({ type: 'embed', command: words });
    if (words.length < 2) return;
    for (const node of descendants(this.container.children)) {
      if (!node.tags?.includes(words[0])) continue;
      const isCode = node.tags.includes('m');
      if (name === 'href' && (node.type === 'bracket' || (node.type === 'verbatim' && isCode))) node.url ??= words[1];
      if (name === 'rewrite' && /fence|verbatim/.test(node.type) && !isCode) node.command ??= words.slice(1);
    }
  }
}

function write(node, isInLink, runCommand) {
  if (node.command) return runCommand(node.command, node.content ?? node.lines?.join('\n') ?? '');
  if (node.url !== undefined && !isInLink) {
    return `<a href=${/^$|[ \t>]/.test(node.url) ? `"${node.url}"` : node.url}>${write(node, true, runCommand)}</a>`;
  }
  const each = (nodes = []) => nodes.map((child) => write(child, isInLink, runCommand));
  const wrap = (name, html) => `<${name}>${html}</${name}>`;
  const heading = each(node.heading).join('');
  const children = each(node.children);
  const inner = children.join('');
  const isCode = node.tags?.includes('m');
  switch (node.type) {
    case 'text':
      return wrap('span', node.content);
    case 'break':
      return ' ';
    case 'style':
      return wrap(STYLES[node.closer], inner);
    case 'verbatim':
      return isCode
        ? wrap('code', escapeCode(node.content))
        : wrap('span', node.content.replace(/(?!^)(?=\n|$)/g, ' '));
    case 'fence': {
      const content = node.lines.map((line) => `${line}\n`).join('');
      return isCode ? wrap('pre', escapeCode(content)) : wrap('div', content);
    }
    case 'paragraph':
      return wrap('p', inner);
    case 'list':
      return wrap('ul', inner);
    case 'item':
      return wrap('li', wrap('div', inner));
    case 'loose':
      return wrap(`h${Math.min(node.level, 6)}`, heading);
    case 'section': {
      let html = wrap('h1', heading);
      let subsections = '';
      for (const [i, { type }] of node.children.entries()) {
        if (type === 'section') {
          subsections += children[i];
        } else {
          html += (subsections && `<div style="margin-left: 20px">${subsections}</div>`) + children[i];
          subsections = '';
        }
      }
      return wrap('section', html + subsections);
    }
    default:
      return inner;
  }
}

/** Returns the fragment, and each lint as `code line`, sorted. */
export function reference(source, runCommand) {
  const parser = new Parser(source);
  return { html: write(parser.parse(), false, runCommand), lints: parser.lints.sort() };
}
