// Loads the files of the search index as scripts, each once.
import { RECEIVER } from '../../../search/files.ts';
import { element } from '../dom.ts';
import type { Load } from './group.ts';

export function loaderFor(folder: URL): Load {
  const files = new Map<string, Promise<unknown>>();
  const values = new WeakMap<Element, unknown>();
  Object.assign(window, { [RECEIVER]: (value: unknown) => values.set(document.currentScript as Element, value) });
  const request = (file: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const script = element('script', { src: folder.href + file, charset: 'utf-8' });
      script.onload = script.onerror = () => {
        script.remove();
        if (values.has(script)) return resolve(values.get(script));
        // The next query starts afresh, as the site may have been published again.
        files.clear();
        reject(new Error(`${file} cannot be loaded`));
      };
      document.head.append(script);
    });
  return (file) => {
    if (!files.has(file)) files.set(file, request(file));
    return files.get(file) as Promise<unknown>;
  };
}
