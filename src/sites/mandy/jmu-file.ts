// The data of a .jmu or .ejirai file as values, with the checks that name a value's line.
import { CompileError, createDiagnostic, type Diagnostic, type Place } from '../../core/diagnostic.ts';
import { nearest } from '../../core/nearest.ts';
import { type CommonOptions, extendOptions } from '../../core/options.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import { ejirai, jmuBesideJirai } from '../../dialects/jirai/index.ts';
import { Tag } from '../../dialects/jmu/scanner/protocol.ts';
import { compileSourceOrThrow } from '../compile-source.ts';
import { type Block, blockOf, describe, type List, Scalar, type Value } from './values.ts';

export interface SourceFile {
  filename: string;
  bytes: Uint8Array;
}

type ValueOfKind<Kind> = Kind extends 'list' ? List : Kind extends 'block' ? Block : Scalar;

const DIALECTS = { jmu: jmuBesideJirai, ejirai };

/** Tagged JSON as values. Data may nest deeper than calls can, so lists and blocks wait to be filled. */
function valuesOf(json: object): Block {
  const root = blockOf([]);
  const pending: (Block | List)[] = [root];
  const contents = [json];
  const convert = (item: unknown): Value => {
    if (typeof item === 'string')
      return new Scalar(item.charCodeAt(0) === Tag.Number ? 'number' : 'string', item.slice(1));
    if (typeof item === 'boolean') return new Scalar('boolean', String(item));
    const value: Block | List = Array.isArray(item) ? { kind: 'list', items: [] } : blockOf([]);
    pending.push(value);
    contents.push(item as object);
    return value;
  };
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    const content = contents.pop();
    if (value.kind === 'list') {
      for (const item of content as unknown[]) value.items.push(convert(item));
    } else {
      const block = content as Record<string, unknown>;
      for (const key of Object.keys(block)) value.entries.set(key.slice(1), convert(block[key]));
    }
  }
  return root;
}

/** How many values start before `wanted` in the source. */
function ordinalOf(wanted: Value, root: Block): number {
  const pending: Value[] = [root];
  let count = 0;
  for (let value = pending.pop(); value !== undefined && value !== wanted; value = pending.pop()) {
    const inner = value.kind === 'block' ? [...value.entries.values()] : value.kind === 'list' ? value.items : [];
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
    count++;
  }
  return count;
}

export class JmuFile {
  readonly root: Block;
  /** The text section of an .ejirai file. It is borrowed: copy it before anything else is compiled. */
  readonly html: Uint8Array;
  readonly warnings: Diagnostic[];
  private readonly dialect: keyof typeof DIALECTS;
  private readonly source: SourceFile;
  private readonly options: CommonOptions;

  /** Throws a CompileError for a file with an error. */
  constructor(dialect: keyof typeof DIALECTS, source: SourceFile, options: CommonOptions) {
    this.dialect = dialect;
    this.source = source;
    this.options = extendOptions(options, { filename: source.filename, tagsJmuText: true });
    const { html, meta, diagnostics } = compileSourceOrThrow(DIALECTS[dialect], source.bytes, this.options);
    this.html = html;
    this.warnings = diagnostics;
    this.root = valuesOf(dialect === 'jmu' ? JSON.parse(decodeUtf8(html)) : meta);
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

  /** An error at one of this file's values. Only errors need places, so the file is read again for them. */
  error(code: string, value: Value, message: string, hint?: string): CompileError {
    const { filename, bytes } = this.source;
    const jmuPlaces: Place[] = [];
    compileSourceOrThrow(
      DIALECTS[this.dialect],
      bytes,
      extendOptions(this.options, { jmuPlaces, markReader: undefined }),
    );
    const place = jmuPlaces[ordinalOf(value, this.root)];
    return new CompileError([...this.warnings, createDiagnostic('error', code, message, filename, place, hint)]);
  }
}
