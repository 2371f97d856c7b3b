// What a survey finds: the requests that a page would make of its site, as JSON. A page is a list of them, and each is
// a list of its values and then its number, as in [[0,"The mill",32],["water",42],[]]. The empty one ends the page.
import { Byte } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { TextRules } from '../../../engine/text-rules.ts';

const HEX = '0123456789abcdef';
const CONTROL = new Literal('\\u00');
const NEXT_REQUEST = new Literal('],[');
const IN_STRING = new TextRules(
  '\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f"\\',
);

export class Findings {
  readonly json: Output = new Output();

  addText(src: Bytes, from: i32, to: i32): void {
    const { json } = this;
    json.byte(Byte.Quote);
    for (let at = json.text(src, from, to, IN_STRING); at < to; at = json.text(src, at + 1, to, IN_STRING)) {
      json.literal(CONTROL);
      json.byte(HEX.charCodeAt(src[at] >> 4));
      json.byte(HEX.charCodeAt(src[at] & 15));
    }
    json.byte(Byte.Quote);
    json.byte(Byte.Comma);
  }

  addInt(value: i32): void {
    this.json.integer(value);
    this.json.byte(Byte.Comma);
  }

  endRequest(request: i32): void {
    this.json.integer(request);
    this.json.literal(NEXT_REQUEST);
  }
}
