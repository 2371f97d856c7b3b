// The names of what a build keeps in its output folder beside the pages, by which such a folder is also recognised.
export const WORK_FOLDER_PREFIX = '.millrace-work.';

export function isManifestName(name: string): boolean {
  return /^\.millrace-manifest(\.\d+-of-\d+)?\.json$/.test(name);
}

export function marksOutputFolder(name: string): boolean {
  return name.startsWith('.millrace-') && (name.startsWith(WORK_FOLDER_PREFIX) || isManifestName(name));
}
