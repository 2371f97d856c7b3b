// A slow, plain reading of mmu for a lone document, to compare the scanner with.
const RAW = 'math|pre|script|style|svg|textarea';
const BLOCK =
  'address|article|aside|blockquote|caption|center|col|colgroup|dd|details|dialog|div|dl|dt|fieldset|figcaption|' +
  'figure|footer|form|h[1-6]|header|hr|legend|li|link|main|menu|meta|nav|noscript|ol|p|section|summary|table|' +
  'tbody|td|tfoot|th|thead|tr|ul';
const INLINE =
  'a|abbr|area|audio|b|bdi|bdo|big|br|button|canvas|cite|code|data|del|dfn|em|embed|font|i|iframe|img|input|ins|' +
  'kbd|label|map|mark|meter|object|optgroup|option|output|picture|progress|q|rp|rt|ruby|s|samp|select|small|' +
  'source|span|strike|strong|sub|sup|time|track|tt|u|var|video|wbr';
const NAME_END = '(?=[ \\t\\n/>]|$)';
const ENTITY = '&(?:[A-Za-z][A-Za-z0-9]*|#[0-9]+|#[xX][0-9A-Fa-f]+);';
const HTML = `<!--[^]*?-->|</?(?:${RAW}|${BLOCK}|${INLINE})${NAME_END}(?:"[^"<]*"|[^"<>])*>`;
const COPIED = new RegExp(`^(?:${HTML}|${ENTITY})`, 'i');
const ESCAPE = /\\([!-/:-@[-`{-~])/g;
const SITE_TAG =
  /^(?:taglist|blog-(?:overview|list|nav)|(?:taglist|git-repo-checkout|git-repo-commits|rawinclude):.+)$/s;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const trim = (text) => text.replace(/^[ \t\n]+|[ \t\n]+$/g, '');
const escaped = (text) => text.replace(/[&<>]/g, (sign) => ENTITIES[sign]);
const plain = (text) =>
  text.replace(ESCAPE, '$1').replace(new RegExp(`${ENTITY}|[&<>"]`, 'g'), (found) => ENTITIES[found] ?? found);
const url = (text) => plain(text).replace(/[ \t\n]/g, '%20');
const after = (prefixes, field) => trim(new RegExp(`^(?:${prefixes}):([^]*)`).exec(field)?.[1] ?? '');

function readTag(text) {
  if (text[0] !== '[') return null;
  const fields = [''];
  for (let at = 1; at < text.length && text[at] !== '['; at++) {
    if (text[at] === ']') {
      const [a, b = '', ...attributes] = fields.map(trim);
      return { length: at + 1, a, b, attributes };
    }
    if (text[at] === '|') fields.push('');
    else fields[fields.length - 1] += /^\\[[\]|\\]/.test(text.slice(at)) ? text[at++] + text[at] : text[at];
  }
  return null;
}

function attribute(fields, key) {
  const field = fields.findLast((each) => each.includes('=') && trim(each.split('=')[0]) === key);
  return field && trim(field.slice(field.indexOf('=') + 1));
}

function image(path, alt, fields) {
  const [width = '', align = ''] = ['width', 'align'].map((key) => attribute(fields, key));
  const size = /^\d+$/.test(width) ? ` width="${width}"` : '';
  const float = /^(left|right)$/.test(align) ? ` style="float:${align}"` : '';
  return `<img src="${url(path)}" alt="${plain(attribute(fields, 'alt') ?? alt)}"${size}${float}>`;
}

function tagHtml({ a, b, attributes }) {
  const link = (target, shown) => {
    const name = attribute(attributes, 'name') ?? '';
    const id = /^[^ \t\n]+$/.test(name) ? ` id="${plain(name)}"` : '';
    const label = after('img', b) ? image(after('img', b), shown, attributes) : b ? span(b) : plain(shown);
    return `<a href="${url(target)}"${id}>${label}</a>`;
  };
  if (/^#[^ \t\n]+$/.test(a)) return b ? link(a, a) : `<span id="${plain(a.slice(1))}"></span>`;
  if (after('https?|ftp|mailto', a)) return link(a, a);
  if (after('file|res', a)) return link(after('file|res', a), after('file|res', a));
  if (after('img', a)) return image(after('img', a), '', attributes);
  if (after('tag', a)) return `<span class="file-tag">${plain(after('tag', a))}</span>`;
  if (after('rawinclude', a)) return '';
  if (!/^[^#: \t\n][^: \t\n]*$/.test(a) || a === 'toc' || SITE_TAG.test(a) || !b) return null;
  const [page] = a.replace(ESCAPE, '$1').split('#');
  const anchor = a.includes('#') ? a.slice(a.indexOf('#')) : '';
  return link(`${page.replaceAll('\\', '\\\\')}${page.endsWith('/') ? 'index' : ''}.html${anchor}`, a);
}

function span(text) {
  const parts = [];
  const waiting = { '*': -1, _: -1 };
  const mark = (sign, before, next) => {
    const other = sign === '*' ? '_' : '*';
    if (waiting[sign] >= 0 && !/[ \t\n]/.test(before) && !/[A-Za-z0-9]/.test(next)) {
      const name = sign === '*' ? 'strong' : 'u';
      parts[waiting[sign]] = `<${name}>`;
      if (waiting[other] > waiting[sign]) waiting[other] = -1;
      waiting[sign] = -1;
      return `</${name}>`;
    }
    if (!/[A-Za-z0-9]/.test(before) && !/[ \t\n]/.test(next)) waiting[sign] = parts.length;
    return sign;
  };
  const token = (at) => {
    const rest = text.slice(at);
    if (rest.search(ESCAPE) === 0) return [escaped(rest[1]), 2];
    const copied = COPIED.exec(rest) ?? /^(?:\*{2,}|_{2,})/.exec(rest);
    if (copied) return [copied[0], copied[0].length];
    const tag = readTag(rest);
    if (tag && tagHtml(tag) !== null) return [tagHtml(tag), tag.length];
    return [rest[0] in waiting ? mark(rest[0], text[at - 1] ?? ' ', rest[1] ?? ' ') : escaped(rest[0]), 1];
  };
  for (let at = 0; at < text.length; ) {
    const [html, length] = token(at);
    parts.push(html);
    at += length;
  }
  return parts.join('');
}

function contents(headings, parent, limit) {
  const items = headings
    .filter((heading) => heading.parent === parent && heading.depth <= limit)
    .map((heading) => {
      const text = trim(heading.html.replace(new RegExp(HTML, 'gi'), ''));
      const below = contents(headings, heading, limit);
      return `<li class="toc_entry"><a href="#${heading.id}">${heading.label}${text}</a>${below && `\n${below}`}</li>\n`;
    });
  return items.length ? `<ul>\n${items.join('')}</ul>\n` : '';
}

/** The fragment of a document whose options are all valid. */
export function referenceHtml(source) {
  const lines = source.match(/[^\n]*\n|[^\n]+/g)?.map((line) => line.replace(/\r?\n$/, '')) ?? [];
  const body = lines.filter((line) => !line.startsWith('<<<'));
  let numbered = false;
  while (/^(title|number_headings|blog-date):/.test(body[0] ?? '')) {
    const option = body.shift();
    if (option.startsWith('number_headings')) numbered = after('number_headings', option) === 'yes';
  }
  const out = [];
  const headings = [];
  const lists = [];
  let open = '';
  let run = [];
  const flush = (end = '') => {
    if (run.length) out.push(span(run.join('\n')) + end);
    run = [];
  };
  const closeList = () => {
    flush();
    out.push(`</li>\n</${lists.pop().kind}>\n`);
  };
  const close = () => {
    if (open === 'paragraph') flush('</p>\n');
    if (open === 'html') flush('\n');
    while (lists.length) closeList();
    open = '';
  };
  const addHeading = (level, html) => {
    const parent = headings.findLast((heading) => heading.level < level);
    const position = headings.filter((heading) => heading.parent === parent).length + 1;
    const number = parent ? `${parent.number}.${position}` : position;
    const [id, label] = [`section-${headings.length + 1}`, numbered ? `${number} ` : ''];
    headings.push({ level, parent, number, id, label, html, depth: (parent?.depth ?? 0) + 1 });
    out.push(`<h${level} id="${id}">${label}${html}</h${level}>\n`);
  };
  const addItem = (indent, marker) => {
    const item = { kind: marker[0] === '#' ? 'ol' : 'ul', rank: indent + marker.length, indent };
    while (lists.at(-2)?.rank >= item.rank) closeList();
    const joins = lists.at(-1)?.rank >= item.rank;
    if (joins && lists.at(-1).kind === item.kind) {
      flush();
      lists.pop();
      out.push('</li>\n<li>');
    } else {
      if (joins) closeList();
      flush('\n');
      out.push(`<${item.kind}>\n<li>`);
    }
    lists.push(item);
  };
  while (body.length) {
    const line = body.shift();
    const text = trim(line);
    const indent = /^[ \t]*/.exec(line)[0].length;
    const heading = /^(={2,7})[ \t]+[^ \t]/.exec(line);
    const tag = readTag(text);
    const raw = new RegExp(`^<(?:!--|(${RAW})${NAME_END})`, 'i').exec(text);
    const marker = /^(-+|\*+|#+)[ \t]/.exec(text)?.[1];
    if (!text) close();
    else if (/^-{4,}[ \t]*$/.test(line)) {
      close();
      out.push('<pre><code>');
      while (body.length && body[0].replace(/[ \t]+$/, '') !== text) out.push(`${escaped(body.shift())}\n`);
      body.shift();
      out.push('</code></pre>\n');
    } else if (heading) {
      close();
      addHeading(heading[1].length - 1, span(trim(line.slice(heading[1].length))));
    } else if (tag?.length === text.length && (tag.a === 'toc' || SITE_TAG.test(tag.a))) {
      close();
      const limit = attribute([tag.b, ...tag.attributes], 'limit') ?? '';
      if (tag.a === 'toc') out.push({ limit: /^\d+$/.test(limit) ? Number(limit) : Infinity });
    } else if (raw) {
      close();
      const closer = raw[1] ? `</${raw[1].toLowerCase()}>` : '-->';
      out.push(`${line}\n`);
      while (body.length && !out.at(-1).toLowerCase().includes(closer)) out.push(`${body.shift()}\n`);
    } else if (new RegExp(`^</?(?:${BLOCK})${NAME_END}`, 'i').test(text)) {
      if (open !== 'html') close();
      open = 'html';
      run.push(text);
    } else if (marker) {
      if (open !== 'list') close();
      open = 'list';
      addItem(indent, marker);
      run.push(trim(text.slice(marker.length)));
    } else {
      if (!open) out.push('<p>');
      open ||= 'paragraph';
      while (indent >= 1 && lists.length > 1 && lists.at(-1).indent >= indent) closeList();
      run.push(text);
    }
  }
  close();
  const nav = (list) => list && `<nav class="toc">\n${list}</nav>\n`;
  return out.map((part) => (typeof part === 'string' ? part : nav(contents(headings, undefined, part.limit)))).join('');
}
