// YAML through js-yaml, which parses in linear time to a flat list of events. The values are put together here, so
// that the limits hold before any alias is followed, and so that each scalar's text is kept beside its value.
import {
  binaryTag,
  boolCoreTag,
  EVENT_ID,
  type Event,
  floatCoreTag,
  getScalarValue,
  intCoreTag,
  type MappingEvent,
  NOT_RESOLVED,
  nullCoreTag,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  timestampTag,
  YAMLException,
} from 'js-yaml';
import type { Meta } from '../options.ts';
import { DATA_LIMITS, type Data, DataFault, overLimit } from './data.ts';
import { explainYamlFault } from './yaml-faults.ts';

const IMPLICIT_TYPES = [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag];
const EXPLICIT_TYPES = [...IMPLICIT_TYPES, binaryTag, timestampTag];
const STANDARD_TAG = 'tag:yaml.org,2002:';

/** YAML forbids these, but text that was once converted badly has them, and its meaning is plain. */
const UNPRINTABLE = /[^\t\n\r -~\x85\xa0-\ufffd]/g;

/** How many characters may be parsed again, over all the brackets that `parseYaml` moves. */
const MOST_REPARSED = 2 * DATA_LIMITS.bytes;

interface Node {
  value: unknown;
  typed: unknown;
  /** Where it starts, or where the node before it does if it is empty. */
  index: number;
  tag: string;
}

/** A node that has an anchor, and what each alias of it adds to the document. */
interface Anchored {
  node: Node;
  nodes: number;
  characters: number;
  height: number;
}

function isCollection(typed: unknown): typed is object {
  return typeof typed === 'object' && typed !== null;
}

function isMap(typed: unknown): typed is Meta {
  return isCollection(typed) && !Array.isArray(typed);
}

/** A key is a string, even where it is a collection, as in a template's `date: {{ today }}`. */
function flowText(typed: unknown): string {
  if (!isCollection(typed)) return String(typed);
  if (Array.isArray(typed)) return `[ ${typed.map(flowText).join(', ')} ]`;
  const pairs = Object.entries(typed).map(([key, item]) => (item === null ? key : `${key}: ${flowText(item)}`));
  return `{ ${pairs.join(', ')} }`;
}

class Composer {
  private readonly text: string;
  private readonly events: Event[];
  private readonly likePyYaml: boolean;
  /** Undefined for an anchor whose node has not ended. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  /** Past the event that opens the document. */
  private next = 1;
  private index = 0;
  private nodes = 0;
  private characters = 0;
  /** The greatest depth reached within the node that is being read. */
  private deepest = 0;

  constructor(text: string, events: Event[], likePyYaml: boolean) {
    this.text = text;
    this.events = events;
    this.likePyYaml = likePyYaml;
  }

  document(): Data {
    const root = this.events.length > 2 ? this.node(0) : undefined;
    if (this.next + 1 < this.events.length) {
      throw new DataFault('It holds more than one document', this.index, 'remove the "---" or "..." after this');
    }
    if (root === undefined || root.value === null) return { values: {}, typed: {} };
    if (isMap(root.typed) && root.tag !== 'set') return { values: root.value as Meta, typed: root.typed };
    throw new DataFault('It is not a set of keys and values', 0, 'write each entry as "key: value", with the space');
  }

  private count(nodes: number, characters: number, depth: number): void {
    this.nodes += nodes;
    this.characters += characters;
    this.deepest = Math.max(this.deepest, depth);
    if (depth > DATA_LIMITS.depth) throw overLimit('depth', this.index);
    if (this.nodes > DATA_LIMITS.nodes) throw overLimit('nodes', this.index);
    if (this.characters > DATA_LIMITS.characters) throw overLimit('characters', this.index);
  }

  private node(depth: number): Node {
    const event = this.events[this.next++] as Extract<Event, { anchorStart: number }>;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor as string, event.anchorStart - 1, depth);
    const { nodes, characters, deepest } = this;
    if (anchor !== undefined) this.anchors.set(anchor, undefined);
    this.deepest = depth;
    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event, depth) : this.collection(event, depth + 1);
    // An anchor of the same name inside the node is the later one.
    if (anchor !== undefined && this.anchors.get(anchor) === undefined) {
      const height = this.deepest - depth;
      this.anchors.set(anchor, { node, nodes: this.nodes - nodes, characters: this.characters - characters, height });
    }
    this.deepest = Math.max(this.deepest, deepest);
    return node;
  }

  private alias(name: string, index: number, depth: number): Node {
    this.index = index;
    const target = this.anchors.get(name);
    if (target !== undefined) {
      this.count(target.nodes, target.characters, depth + target.height);
      return { ...target.node, index };
    }
    if (this.anchors.has(name)) {
      throw new DataFault('An alias is inside its own anchor', index, 'a value cannot hold itself; remove the alias');
    }
    const hint = 'define the anchor with "&" first, or put quotes round a value that starts with "*"';
    throw new DataFault(`The alias *${name.slice(0, 60)} has no anchor before it`, index, hint);
  }

  /** A standard tag without its prefix, any other as it is written, or nothing. No tag ever runs code. */
  private tagOf({ tagStart, tagEnd }: ScalarEvent | SequenceEvent | MappingEvent): string {
    return tagStart < 0 ? '' : this.text.slice(tagStart, tagEnd).replace(/^!!|^!<tag:yaml.org,2002:|>$/g, '');
  }

  private scalar(event: ScalarEvent, depth: number): Node {
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    if (event.valueStart >= 0) this.index = event.valueStart - (isPlain ? 0 : 1);
    const text = getScalarValue(this.text, event);
    this.count(1, text.length, depth);
    const { index } = this;
    const tag = this.tagOf(event);
    const isImplicit = isPlain && tag === '';
    const types = isImplicit ? IMPLICIT_TYPES : EXPLICIT_TYPES.filter(({ tagName }) => tagName === STANDARD_TAG + tag);
    for (const type of types) {
      const value = type.resolve(text, !isImplicit, type.tagName);
      if (value === NOT_RESOLVED) continue;
      const buffer = value instanceof Uint8Array ? globalThis.Buffer?.from(value) : undefined;
      return { value: buffer ?? value, typed: value === null ? null : text, index, tag };
    }
    return { value: text, typed: text, index, tag: isImplicit && text === '<<' && this.likePyYaml ? 'merge' : tag };
  }

  private collection(event: SequenceEvent | MappingEvent, depth: number): Node {
    this.index = event.start;
    this.count(1, 0, depth);
    const items: Node[] = [];
    while (this.events[this.next].type !== EVENT_ID.POP) items.push(this.node(depth));
    this.next++;
    const tag = this.tagOf(event);
    const content = event.type === EVENT_ID.MAPPING ? this.map(items, tag) : list(items, tag);
    return { ...content, index: event.start, tag };
  }

  /** `items` are keys and values in turn. */
  private map(items: Node[], tag: string): Pick<Node, 'value' | 'typed'> {
    const entries = new Map<string, Pick<Node, 'value' | 'typed'>>();
    const keys = new Set<unknown>();
    for (let i = 0; i < items.length; i += 2) {
      const key = items[i];
      if (key.tag === 'merge') {
        this.count(mergeInto(entries, items[i + 1]), 0, 0);
        continue;
      }
      const name = isCollection(key.value) ? flowText(key.typed) : String(key.value ?? '');
      if (isCollection(key.value)) this.count(0, name.length, 0);
      if (keys.has(key.value) && !this.likePyYaml) {
        const hint = 'remove one of the two, or make their values a list under one key';
        throw new DataFault(`The key ${JSON.stringify(name.slice(0, 60))} is repeated`, key.index, hint);
      }
      keys.add(key.value);
      entries.set(name, items[i + 1]);
    }
    const objectOf = (side: 'value' | 'typed'): Meta =>
      Object.fromEntries(Array.from(entries, ([name, node]) => [name, node[side]]));
    return { value: tag === 'set' ? keys : objectOf('value'), typed: objectOf('typed') };
  }
}

function list(items: Node[], tag: string): Pick<Node, 'value' | 'typed'> {
  const values = items.map(({ value }) => value);
  const typed = items.map((item) => item.typed);
  const isOrderedMap = tag === 'omap' && typed.every(isMap);
  return { value: isOrderedMap ? new Map(values.flatMap((pair) => Object.entries(pair as Meta))) : values, typed };
}

/** `<<: *defaults` or `<<: [*a, *b]`. A key that the map has already stays. Returns how many keys it went through. */
function mergeInto(entries: Map<string, Pick<Node, 'value' | 'typed'>>, source: Node): number {
  let count = 0;
  const values = [source.value].flat() as Meta[];
  for (const [i, typed] of [source.typed].flat().entries()) {
    if (!isMap(typed) || !isMap(values[i])) {
      throw new DataFault('Only a map can be merged', source.index, 'give "<<" an alias of a map, or a list of them');
    }
    for (const name of Object.keys(typed)) {
      if (!entries.has(name)) entries.set(name, { value: values[i][name], typed: typed[name] });
      count++;
    }
  }
  return count;
}

/**
 * What the parser is shown: the same length as `text`, from which the values are taken. It has no tab but in
 * indentation, as the parser takes the one in `tags:<tab>[a]` for indentation too.
 */
function masked(text: string): string {
  const printable = text.replace(UNPRINTABLE, '\ufffd');
  return text.includes('\t') ? printable.replace(/[^ \t\n][^\n]*/g, (rest) => rest.replaceAll('\t', ' ')) : printable;
}

function eventsOf(text: string): Event[] | YAMLException {
  try {
    // The library counts the scalar at the bottom as a level, and may count a first key as another.
    return parseEvents(masked(text), { maxDepth: DATA_LIMITS.depth + 2 });
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

/**
 * People put the bracket that closes a long list under its key, as in JSON, and other parsers let them. This one wants
 * it further in, so each that it refuses is moved by a space.
 */
export function parseYaml(source: string, likePyYaml: boolean): Data {
  const moved: number[] = [];
  try {
    for (let text = source; ; ) {
      const events = eventsOf(text);
      if (Array.isArray(events)) return new Composer(text, events, likePyYaml).document();
      const at = events.mark?.position ?? 0;
      const isCloser = events.reason === 'deficient indentation' && (text[at] === ']' || text[at] === '}');
      if (!isCloser || moved.length * text.length > MOST_REPARSED) throw explainYamlFault(text, at, events.reason);
      const lineStart = text.lastIndexOf('\n', at) + 1;
      moved.push(lineStart);
      text = `${text.slice(0, lineStart)} ${text.slice(lineStart)}`;
    }
  } catch (error) {
    if (error instanceof DataFault) error.index -= moved.filter((at) => at < error.index).length;
    throw error;
  }
}
