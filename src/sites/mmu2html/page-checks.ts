// What other programs do to the pages once they are written. Each gets an absolute path, which cannot be an option.
import { createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import { withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';
import { runProgram } from '../../system/programs.ts';

export const SIGNATURE_EXTENSION = '.asc';

/** Throws a CompileError if gpg is missing or fails. */
export function signPage(file: string, key: string | undefined): void {
  const page = path.resolve(file);
  const signature = page + SIGNATURE_EXTENSION;
  // gpg would write through a symbolic link, and a signature of the page's earlier bytes must not outlive a failure.
  withFile('remove', signature, () => fs.rmSync(signature, { force: true }));
  const user = key === undefined ? [] : ['--local-user', key];
  const args = ['--batch', '--yes', '--armor', '--detach-sign', ...user, '--output', signature, page];
  const { status, stderr } = runProgram('gpg', args, { code: 'mmu2html-program' });
  if (status !== 0) throw fileError('mmu2html-sign', `gpg could not sign it:\n${stderr}`, file);
}

/** Returns what tidy has to say. Throws a CompileError if it is missing. */
export function validatePage(file: string): Diagnostic[] {
  const { status, stdout, stderr } = runProgram('tidy', ['-q', '-e', path.resolve(file)], { code: 'mmu2html-program' });
  const messages = `${stderr}\n${stdout}`.trim();
  if (status === 0 && messages === '') return [];
  const message = messages === '' ? `tidy ended with status ${status}` : `tidy reports:\n${messages}`;
  return [createDiagnostic(status > 1 ? 'error' : 'warning', 'mmu2html-tidy', message, file)];
}
