// Fixed output, such as a tag, in a form that takes a store or two to write. Make each once, as a constant.
import { newBytes, toWords, type Words } from './memory.ts';
import { MAX_BYTES_PER_UNIT, putString } from './utf8.ts';

export class Literal {
  readonly length: i32;
  readonly words: Words;

  constructor(text: string) {
    const bytes = newBytes(text.length * MAX_BYTES_PER_UNIT);
    const length = putString(bytes, 0, text);
    this.words = toWords(bytes, length);
    this.length = length;
  }
}

export function literals(texts: readonly string[]): Literal[] {
  const made: Literal[] = [];
  for (let i = 0; i < texts.length; i++) made.push(new Literal(texts[i]));
  return made;
}

/** The fixed output before and after an element's content. */
export class Wrapper {
  readonly open: Literal;
  readonly close: Literal;

  constructor(open: string, close: string) {
    this.open = new Literal(open);
    this.close = new Literal(close);
  }
}

export function wrapper(open: string, close: string): Wrapper {
  return new Wrapper(open, close);
}
