// The data of a .jmu or .ejirai file as values, with the checks that name a value's line.

import { CompileError, createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import type { Where } from '../../core/doc.ts';
import { decodeText } from '../../core/input/decode-text.ts';
import { type Locator, placeInText } from '../../core/locator.ts';
import { nearest } from '../../core/nearest.ts';
import { type CommonOptions, extendOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import type { JmuSink, JmuSinkOptions } from '../../dialects/jmu/sink.ts';
import { compileOrThrow } from '../../stream/whole.ts';
import { type Block, blockOf, describe, type List, Scalar, type Value } from './values.ts';

export interface SourceFile {
  filename: string;
  bytes: Uint8Array;
}

type ValueOfKind<Kind> = Kind extends 'list' ? List : Kind extends 'block' ? Block : Scalar;

class ValueBuilder implements JmuSink {
  readonly root: Block = blockOf([]);
  /** Each value, and the line and column of each, in reading order. */
  readonly values: Value[] = [];
  readonly places: number[] = [];
  private readonly open: (Block | List)[] = [];
  private readonly locator: Locator;
  private pendingKey = '';

  constructor(locator: Locator) {
    this.locator = locator;
  }

  openBlock(at: number): void {
    this.open.push(this.add(this.open.length === 0 ? this.root : blockOf([]), at));
  }

  closeBlock(): void {
    this.open.pop();
  }

  openList(at: number): void {
    this.open.push(this.add<List>({ kind: 'list', items: [] }, at));
  }

  closeList(): void {
    this.open.pop();
  }

  key(bytes: Uint8Array, from: number, to: number): void {
    this.pendingKey = decodeUtf8(bytes, from, to);
  }

  string(bytes: Uint8Array, from: number, to: number, at: Where): void {
    this.add(new Scalar('string', decodeUtf8(bytes, from, to)), at);
  }

  number(isNegative: boolean, bytes: Uint8Array, from: number, to: number, at: number): void {
    this.add(new Scalar('number', (isNegative ? '-' : '') + decodeUtf8(bytes, from, to)), at);
  }

  boolean(value: boolean, at: number): void {
    this.add(new Scalar('boolean', String(value)), at);
  }

  private add<Added extends Value>(value: Added, at: Where): Added {
    const parent = this.open.at(-1);
    if (parent?.kind === 'block') parent.entries.set(this.pendingKey, value);
    else parent?.items.push(value);
    this.values.push(value);
    if (typeof at === 'number') this.places.push(this.locator.lineAt(at), this.locator.columnAt(at));
    else this.places.push(at.line, at.column);
    return value;
  }
}

export class JmuFile {
  /** The text section of an .ejirai file. It is borrowed: copy it before anything else is compiled. */
  readonly html: Uint8Array;
  readonly warnings: Diagnostic[];
  private readonly source: SourceFile;
  private readonly encoding: string | undefined;
  private readonly data: ValueBuilder;

  /** Throws a CompileError for a file with an error. */
  constructor(dialect: DialectDefinition<CommonOptions & JmuSinkOptions>, source: SourceFile, options: CommonOptions) {
    const builders: ValueBuilder[] = [];
    const { html, diagnostics } = compileOrThrow(
      dialect,
      source.bytes,
      extendOptions(options, {
        filename: source.filename,
        createJmuSink: (locator: Locator) => {
          builders.push(new ValueBuilder(locator));
          return builders[0];
        },
      }),
    );
    this.html = html;
    this.warnings = diagnostics;
    this.source = source;
    this.encoding = options.encoding;
    this.data = builders[0];
  }

  get root(): Block {
    return this.data.root;
  }

  required<Kind extends Value['kind']>(key: string, kind: Kind): ValueOfKind<Kind> {
    const value = this.optional(key, kind);
    if (value !== undefined) return value;
    const similar = nearest(key, this.root.entries.keys());
    const hint =
      similar === undefined ? `add a line that starts "${key}" >~<` : `is "${similar}" meant to be "${key}"?`;
    throw this.error('mandy-missing-key', this.root, `the key "${key}" is missing`, hint);
  }

  optional<Kind extends Value['kind']>(key: string, kind: Kind): ValueOfKind<Kind> | undefined {
    const value = this.root.entries.get(key);
    return value && this.expect(value, kind, `"${key}"`);
  }

  expect<Kind extends Value['kind']>(value: Value, kind: Kind, name: string): ValueOfKind<Kind> {
    if (value.kind === kind) return value as ValueOfKind<Kind>;
    throw this.error('mandy-wrong-kind', value, `${name} must be a ${kind}, but it is ${describe(value)}`);
  }

  /** An error at one of this file's values. */
  error(code: string, value: Value, message: string, hint?: string): CompileError {
    const { filename, bytes } = this.source;
    const index = this.data.values.indexOf(value) * 2;
    const [line, column] = this.data.places.slice(index, index + 2);
    const text = decodeText(bytes, filename, this.encoding).split('\n', line)[line - 1];
    const before = [...text].slice(0, column - 1).join('');
    const place = { ...placeInText(text, before.length), line };
    return new CompileError([...this.warnings, createDiagnostic('error', code, message, filename, place, hint)]);
  }
}
