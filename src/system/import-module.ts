// A command's bundle is run as a script, in which `import()` does not work. This is bundled into a file of its own.

export function importModule(url: string): Promise<{ default?: unknown }> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}
