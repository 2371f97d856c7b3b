// The build of millrace that is measured, and the machine that it runs on.
import { fs, path } from '../../system/node.ts';
import { UsageError } from '../command.ts';

export interface Subject {
  version: string;
  /** The URL of its main entry. */
  library: string;
  command(name: string, ...args: string[]): string[];
}

export interface Machine {
  millrace: string;
  node: string;
  system: string;
  processor: string;
  cores: number;
}

/** `root` is a built package, by default this one. */
export function locateSubject(root: string = path.dirname(import.meta.dirname)): Subject {
  const library = path.join(root, 'dist', 'index.js');
  const manifest = path.join(root, 'package.json');
  if (!fs.existsSync(library) || !fs.existsSync(manifest)) {
    throw new UsageError(`there is no build of millrace in ${root}; run "npm run build" there`);
  }
  return {
    version: JSON.parse(fs.readFileSync(manifest, 'utf8')).version,
    library: process.getBuiltinModule('node:url').pathToFileURL(library).href,
    command: (name, ...args) => [process.execPath, path.join(root, 'bin', `${name}.cjs`), ...args],
  };
}

export function describeMachine(subject: Subject): Machine {
  const os = process.getBuiltinModule('node:os');
  return {
    millrace: subject.version,
    node: process.versions.node,
    system: `${process.platform} ${process.arch}`,
    processor: os.cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: os.availableParallelism(),
  };
}

export function summarise({ millrace, node, system, processor, cores }: Machine): string {
  return `millrace ${millrace}, Node ${node}, ${system}, ${processor}, ${cores} cores`;
}
