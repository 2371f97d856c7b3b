import { Byte } from '../../core/bytes.ts';
import { Literal } from '../../core/literal.ts';
import type { Output } from '../../core/output.ts';
import { TextRules } from '../../core/text-rules.ts';
import type { JmuSink } from './sink.ts';

const TRUE = new Literal('true');
const FALSE = new Literal('false');

let stringRules: TextRules | undefined;

function createStringRules(): TextRules {
  const controls = Array.from({ length: Byte.Space }, (_, code) => String.fromCharCode(code));
  const escapes = [...controls, '"', '\\'].map((character) => [character, JSON.stringify(character).slice(1, -1)]);
  return new TextRules('', Object.fromEntries(escapes));
}

/** Writes JMU as JSON text with no white space. */
export class JsonWriter implements JmuSink {
  private readonly out: Output;
  private readonly rules: TextRules;
  private followsValue = false;

  constructor(out: Output) {
    stringRules ??= createStringRules();
    this.out = out;
    this.rules = stringRules;
  }

  reset(): void {
    this.followsValue = false;
  }

  openBlock(): void {
    this.open(Byte.OpenBrace);
  }

  closeBlock(): void {
    this.close(Byte.CloseBrace);
  }

  openList(): void {
    this.open(Byte.OpenBracket);
  }

  closeList(): void {
    this.close(Byte.CloseBracket);
  }

  key(bytes: Uint8Array, from: number, to: number): void {
    this.string(bytes, from, to);
    this.out.byte(Byte.Colon);
    this.followsValue = false;
  }

  string(bytes: Uint8Array, from: number, to: number): void {
    this.open(Byte.Quote);
    this.out.text(bytes, from, to, this.rules);
    this.close(Byte.Quote);
  }

  number(isNegative: boolean, bytes: Uint8Array, from: number, to: number): void {
    this.separate();
    if (isNegative) this.out.byte(Byte.Dash);
    this.out.copy(bytes, from, to);
    this.followsValue = true;
  }

  boolean(value: boolean): void {
    this.separate();
    this.out.literal(value ? TRUE : FALSE);
    this.followsValue = true;
  }

  private separate(): void {
    if (this.followsValue) this.out.byte(Byte.Comma);
  }

  private open(byte: number): void {
    this.separate();
    this.out.byte(byte);
    this.followsValue = false;
  }

  private close(byte: number): void {
    this.out.byte(byte);
    this.followsValue = true;
  }
}
