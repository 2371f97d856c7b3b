// Compiles one of a project's files. Each has an encoding of its own, whatever was given for the build.
import { type CommonOptions, extendOptions } from '../core/options.ts';
import { compileBorrowed, compileOrThrow, type Source } from '../stream/whole.ts';
import { encodingOf } from '../system/files.ts';

function optionsFor<Options extends CommonOptions>(source: Source, options: Options): Options {
  const encoding = typeof source === 'string' ? options.encoding : encodingOf(source, options.encoding);
  return encoding === options.encoding ? options : extendOptions(options, { encoding });
}

export const compileSource: typeof compileBorrowed = (dialect, source, options) =>
  compileBorrowed(dialect, source, optionsFor(source, options));

export const compileSourceOrThrow: typeof compileOrThrow = (dialect, source, options) =>
  compileOrThrow(dialect, source, optionsFor(source, options));
