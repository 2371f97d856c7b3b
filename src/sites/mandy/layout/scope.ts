// Finds the value that a path in a layout leads to.
import { didYouMean } from '../../../core/nearest.ts';
import { describe, PAGE_KEYS, type Page, Scalar, type Value } from '../values.ts';
import { type Path, ROOT_NAMES, UNBOUND } from './steps.ts';

const TRUE = new Scalar('boolean', 'true');
const FALSE = new Scalar('boolean', 'false');

/** What each slot holds while a layout runs. */
export class Scope {
  /** The size of the pages whose files this run has used, which is what entitles it to more output. */
  pageBytes = 0;
  private readonly pagesUsed = new Set<Page>();
  private readonly values: Value[] = [];
  private readonly lists: Value[][] = [];
  private readonly positions: number[] = [];

  /** `roots` are the values of ROOT_NAMES. */
  start(roots: Value[]): void {
    this.pageBytes = 0;
    this.pagesUsed.clear();
    for (const [slot, value] of roots.entries()) this.bind(slot, value);
  }

  bind(slot: number, value: Value): void {
    this.values[slot] = value;
  }

  /** Returns whether the list has a first element. */
  startLoop(slot: number, items: Value[]): boolean {
    this.lists[slot] = items;
    this.positions[slot] = -1;
    return this.advanceLoop(slot);
  }

  /** Returns whether the list has another element. */
  advanceLoop(slot: number): boolean {
    const items = this.lists[slot];
    const position = ++this.positions[slot];
    if (position === items.length) return false;
    this.bind(slot, items[position]);
    return true;
  }

  /** Returns undefined for a path that is missing. */
  resolve(path: Path): Value | undefined {
    const { names, indexes } = path;
    if (path.slot === UNBOUND) return undefined;
    if (path.isLoopFact) return this.loopFact(path);
    let value: Value | undefined = this.values[path.slot];
    for (let i = 1; i < names.length && value !== undefined; i++) value = this.child(value, names[i], indexes[i]);
    return value;
  }

  /** Says at which of its names a missing path fails. If a fault in a data file is the reason, it throws that. */
  explainMissing(path: Path): string {
    const { names } = path;
    if (path.isLoopFact) return 'it has a value only inside a for';
    if (path.slot === UNBOUND) return `a path starts with ${ROOT_NAMES.join(', ')}, or the name of a for or with`;
    let parent = this.values[path.slot];
    let failed = 1;
    for (; ; failed++) {
      const child = this.child(parent, names[failed], path.indexes[failed]);
      if (child === undefined) break;
      parent = child;
    }
    const fault = parent.kind === 'block' ? parent.faults?.get(names[failed]) : undefined;
    if (fault !== undefined) throw fault;
    if (parent.kind === 'list' && names.slice(0, failed).join('.') === 'site.config.iter_content') {
      return `in the program edition, write site.iter_content.${names[failed]}; or choose --jirai-edition manual`;
    }
    const keys = parent.kind === 'block' ? parent.entries.keys() : parent.kind === 'page' ? PAGE_KEYS : [];
    const advice = didYouMean(names[failed], keys) ?? 'test for an optional value with {{ if PATH }}';
    return `${names.slice(0, failed).join('.')} is ${describe(parent)} with no "${names[failed]}"; ${advice}`;
  }

  private child(parent: Value, name: string, index: number): Value | undefined {
    if (parent.kind === 'block') return parent.entries.get(name);
    if (parent.kind === 'list') return parent.items[index];
    if (parent.kind !== 'page') return undefined;
    const value = parent.get(name);
    if (value !== undefined && name !== 'url' && !this.pagesUsed.has(parent)) {
      this.pagesUsed.add(parent);
      this.pageBytes += parent.size;
    }
    return value;
  }

  private loopFact({ names, slot }: Path): Scalar {
    const position = this.positions[slot];
    if (names[0] === '@index') return new Scalar('number', String(position));
    return position === (names[0] === '@first' ? 0 : this.lists[slot].length - 1) ? TRUE : FALSE;
  }
}
