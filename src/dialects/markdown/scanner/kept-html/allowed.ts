// The elements and attributes that GitHub keeps. None runs script, loads a style, or changes how what follows it is parsed.

import { ABSENT, ByteMap } from '../../../../engine/byte-map.ts';
import { Byte, toLowerCase } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { findByte } from '../../../../engine/search.ts';

/** Elements that a browser's parser treats alike. Those from Table to Cell are in the order in which they nest. */
export const enum Family {
  Plain,
  Void,
  Heading,
  List,
  Item,
  Definitions,
  Definition,
  Ruby,
  Annotation,
  Table,
  Section,
  Row,
  Cell,
  Caption,
  Count,
}

/** By Family. */
const ELEMENTS =
  'a abbr b bdo blockquote cite code del details dfn div em figcaption figure i ins kbd mark p picture pre q s samp ' +
  'small span strike strong sub summary sup time tt var,br hr img source wbr,h1 h2 h3 h4 h5 h6,ol ul,li,dl,dd dt,ruby,' +
  'rp rt,table,tbody tfoot thead,tr,td th,caption';

export const enum Value {
  Text,
  /** It would become a property of `window` or `document`. */
  Name,
  /** Ids, parted by spaces. */
  References,
  Link,
  Image,
  Images,
}

/** By Value. GitHub's attributes for forms and image maps are left out, as their elements are. */
const ATTRIBUTES =
  'abbr accesskey align alt aria-hidden aria-label axis border cellpadding cellspacing char charoff charset clear ' +
  'color colspan compact datetime dir frame height hreflang hspace itemprop itemscope itemtype lang loading media ' +
  'noshade nowrap open rel rev role rowspan rules scope size span start summary tabindex title type valign value ' +
  'vspace width,id name,aria-describedby aria-labelledby headers,cite href longdesc,src,srcset';

/** Words, numbered from 0, in groups that commas part. */
export class Vocabulary {
  private readonly numbers: ByteMap = new ByteMap();
  private readonly words: Output = new Output();
  private readonly starts: IntList = new IntList();
  private readonly groups: IntList = new IntList();
  private readonly lowered: Output = new Output();

  constructor(list: string) {
    this.words.string(list);
    const { bytes, length } = this.words;
    for (let at = 0, group = 0; at < length; group++) {
      const groupEnd = findByte(bytes, at, length, Byte.Comma);
      while (at < groupEnd) {
        const end = findByte(bytes, at, groupEnd, Byte.Space);
        this.numbers.set(bytes, at, end, this.starts.length);
        this.starts.push(at);
        this.groups.push(group);
        at = end + 1;
      }
    }
    this.starts.push(length + 1);
  }

  get size(): i32 {
    return this.groups.length;
  }

  /** The number of the word text[from, to), in any case, or ABSENT. */
  find(text: Bytes, from: i32, to: i32): i32 {
    const { lowered } = this;
    if (to - from > this.words.length) return ABSENT;
    lowered.length = 0;
    for (let at = from; at < to; at++) lowered.byte(toLowerCase(text[at]));
    return this.numbers.get(lowered.bytes, 0, lowered.length);
  }

  numberOf(word: string): i32 {
    const { lowered } = this;
    lowered.length = 0;
    lowered.string(word);
    return this.numbers.get(lowered.bytes, 0, lowered.length);
  }

  groupOf(word: i32): i32 {
    return this.groups.items[word];
  }

  write(out: Output, word: i32): void {
    out.copy(this.words.bytes, this.starts.items[word], this.starts.items[word + 1] - 1);
  }
}

export function allowedElements(): Vocabulary {
  return new Vocabulary(ELEMENTS);
}

export function allowedAttributes(): Vocabulary {
  return new Vocabulary(ATTRIBUTES);
}
