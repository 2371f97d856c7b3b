import { parse } from 'parse5';

const FORBIDDEN = /^(script|iframe|frame|frameset|object|embed|applet|base|form|template|noscript|xmp|plaintext|math)$/;
const URL_ATTRIBUTES = /^(href|src|action|formaction|poster|data|background|xlink:href|srcset)$/;
const HARMLESS_SCHEMES = /^(https?|mailto|tel|ftp):$/;

function isHarmlessUrl(value, element) {
  if (!URL.canParse(value, 'https://example.org/')) return true;
  const url = new URL(value, 'https://example.org/');
  const isImage = element === 'img' || element === 'link';
  return (
    HARMLESS_SCHEMES.test(url.protocol) || (isImage && /^data:image\/(png|gif|jpeg|webp|avif)[;,]/i.test(url.href))
  );
}

/** Parses HTML as a browser does, and lists whatever in it could run script or load a style of the author's. */
export function findScript(html, { isPage = false } = {}) {
  const found = [];
  const pending = [parse(html)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    pending.push(...(node.childNodes ?? []));
    const name = node.nodeName;
    if (FORBIDDEN.test(name) || (!isPage && /^(style|link|meta)$/.test(name))) found.push(`<${name}>`);
    for (const attribute of node.attrs ?? []) {
      const isBad =
        /^on|^srcdoc$|^http-equiv$|["'<]/.test(attribute.name) ||
        (URL_ATTRIBUTES.test(attribute.name) && !isHarmlessUrl(attribute.value, name)) ||
        (attribute.name === 'style' && /url\(|expression|position|\\/i.test(attribute.value));
      if (isBad) found.push(`<${name} ${attribute.name}="${attribute.value}">`);
    }
  }
  return found;
}
