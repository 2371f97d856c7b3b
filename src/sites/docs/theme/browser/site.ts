// The script that every page loads, in its head. A page can be read, and every other reached, without it.
import { addCodeTools } from './code-tools.ts';
import { addHeadingLinks, followContents } from './contents.ts';
import { drawDiagrams } from './diagrams.ts';
import { wireMenu } from './menu.ts';
import { nameTaskBoxes, openDetailsInPrint, revealFragments, tidyAddress, watchScrollers } from './reading.ts';
import { applyScheme, wireSchemeButton } from './scheme.ts';
import { wireSearch } from './search/field.ts';
import { receiveNavPart } from './sidebar.ts';
import { buildTabs } from './tabs.ts';

document.documentElement.classList.add('mr-js');
applyScheme();
if (document.currentScript?.hasAttribute('data-directory-urls')) tidyAddress();
Object.assign(window, { millraceNav: receiveNavPart });

// This comes before the deferred scripts, which can be large, and `DOMContentLoaded` after them.
document.addEventListener(
  'readystatechange',
  () => {
    wireMenu();
    wireSearch();
    wireSchemeButton();
    buildTabs();
    addCodeTools();
    addHeadingLinks();
    followContents();
    revealFragments();
    watchScrollers();
    nameTaskBoxes();
    openDetailsInPrint();
  },
  { once: true },
);
document.addEventListener('DOMContentLoaded', drawDiagrams);
