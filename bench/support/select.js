// Narrows a run to what was named.
import { UsageError } from '../shared.js';

/**
 * Applies `--only` to one or more lists, whose items have a `name` and perhaps a `group`. A list in which nothing is
 * named stays whole, so naming a dialect keeps all of its families, and naming a family keeps every dialect.
 */
export function select(only, ...lists) {
  const namesOf = ({ name, group }) => (group ? [group, name] : [name]);
  const known = new Set(lists.flat().flatMap(namesOf));
  const unknown = only.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw new UsageError(`--only: nothing here is named "${unknown}"; the names are ${[...known].join(', ')}`);
  }
  return lists.map((list) => {
    const named = list.filter((item) => namesOf(item).some((name) => only.includes(name)));
    return named.length > 0 ? named : list;
  });
}
