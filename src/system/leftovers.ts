// The files that editors and desktops leave beside the ones that people mean. No build publishes or waits for them.

const LEFTOVER = new RegExp(
  [
    '~$', // a.md~
    '^#.*#$', // Emacs: autosave
    '^\\.#', // Emacs: lock
    '^\\.(.+\\.)?sw[a-px]$', // Vim
    '\\.(kate-swp|crswap)$', // Kate; Chromium's file access
    '___jb_(tmp|old|bak)___$', // JetBrains
    '^\\.goutputstream-', // GNOME
    '^\\.~lock\\..*#$', // LibreOffice
    '^~\\$', // Microsoft Office
    '^\\.(_|DS_Store$)', // macOS
  ].join('|'),
  's',
);

/** Takes a file's name, without its folder. */
export function isLeftover(name: string): boolean {
  return LEFTOVER.test(name);
}
