// What reading HTML gives: records of four integers, in the order of the page. Positions are offsets in its bytes.

/** What to look for. Add them with `|`. */
export const enum Want {
  Urls = 1,
  Anchors = 2,
  Headings = 4,
  Code = 8,
  Components = 16,
  Tags = 32,
  Terms = 64,
}

export const enum Field {
  Kind = 0,
  From = 1,
  To = 2,
  Extra = 3,
  Size = 4,
}

/** Each says what its range is, and then what its `Extra` is. Values are as written, entities and all. */
export const enum Found {
  /** `Urls`: one with no scheme and no host, without the blanks around it; where its tag starts. A `srcset` gives several. */
  Url,
  /** `Urls`: the `href` of a `<base>`, with a scheme too. */
  Base,
  /** `Anchors`: an `id`, or the `name` of an `<a>`; where its tag starts. */
  Anchor,
  /** `Headings`: the opening tag; the level. A `HeadingId` is the next record. */
  Heading,
  /** The `id`, or -1 twice. */
  HeadingId,
  /** The closing tag; 1 if there are tags or comments in the heading. A heading that is never closed has none. */
  HeadingEnd,
  /** `Code`: the X of `<code class="language-X">`; where the content starts. */
  Code,
  /** That element's closing tag. */
  CodeEnd,
  /** `Code`: a `class` that starts with `math`; where its tag starts. */
  Math,
  /** `Components`: an opening tag whose name starts with a capital; where the name ends. */
  Component,
  /** `Tags`: any tag, opening or closing, before the other records that it gives; where its name ends. */
  Tag,
  /** `Tags`: a comment. */
  Comment,
  /** `Terms`: a `<dt>` without attributes. */
  Term,
}
