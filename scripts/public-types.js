// Cuts tsc's declarations down to what the entries reach, name by name. A file that holds one public type also declares
// inner functions, whose types would bring the engine's globals into every user's program.
import path from 'node:path';

/** tsc starts each statement in the first column, and indents or closes the rest of it. */
const STATEMENT = /^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?[a-z].*(?:\n[ }\])>].*)*/gm;
const DECLARED =
  /^(?:export )?(?:declare )?(?:abstract )?(?:function|const enum|const|let|class|interface|type|enum) (\w+)/;
const LISTED = /^(import|export) (?:type )?\{(.*)\} from '(.*)';$/;
const INLINE_IMPORT = /import\(['"](\.[^'"]*)\.ts['"]\)\.(\w+)/g;

/** A statement for each name of a list, so that each can be kept alone. */
function partsOf(text) {
  const code = text.replace(/\/\*\*[\s\S]*?\*\/\n?/g, '');
  const [, keyword, list, from] = LISTED.exec(code) ?? [];
  if (list === undefined) return [{ name: DECLARED.exec(code)?.[1], text, code }];
  return list.split(',').map((item) => {
    const [, original, name = original] = /(\w+)(?: as (\w+))?\s*$/.exec(item);
    const kind = code.startsWith(`${keyword} type `) ? 'type ' : '';
    return { name, original, from, text: `${keyword} ${kind}{ ${item.trim()} } from '${from}';` };
  });
}

/** Returns the text of each module that is needed, by name. `read` gives all of a module's declarations. */
export function publicTypes(entries, read) {
  const modules = new Map();
  const statementsOf = (module) => {
    if (!modules.has(module)) modules.set(module, (read(module).match(STATEMENT) ?? []).flatMap(partsOf));
    return modules.get(module);
  };
  const need = (module, name) => {
    for (const statement of statementsOf(module)) if (statement.name === name) keep(module, statement);
  };
  const keep = (module, statement) => {
    if (statement.isKept) return;
    statement.isKept = true;
    const { code = '', from, original } = statement;
    const beside = (target) => path.join(path.dirname(module), target);
    if (from?.startsWith('.')) need(beside(from.replace(/\.ts$/, '')), original);
    for (const [, target, name] of code.matchAll(INLINE_IMPORT)) need(beside(target), name);
    // A word before a colon or a bracket names a member or a parameter.
    for (const word of code.match(/\b\w+\b(?!\??:|\()/g) ?? []) need(module, word);
  };
  for (const entry of entries) for (const statement of statementsOf(entry)) keep(entry, statement);
  const textOf = (statements) => statements.flatMap(({ isKept, text }) => (isKept ? `${text}\n` : [])).join('');
  return [...modules].map(([module, statements]) => [module, `${textOf(statements)}export {};\n`]);
}
