// KaTeX, which sets the page's formulas as it loads. The build runs this too, with no document.
import katex from 'katex';
import { createTypesetter, texFault } from '../tex.ts';
import { all, element, inSlices } from './dom.ts';

const typeset = createTypesetter(katex);

function setFormula(formula: HTMLElement): void {
  if (formula.childElementCount > 0) return;
  const tex = formula.textContent ?? '';
  try {
    formula.innerHTML = typeset(tex, formula.classList.contains('math-display'));
  } catch (error) {
    formula.replaceChildren(element('code', { class: 'mr-bad-tex', title: texFault(error) }, tex));
  }
}

Object.assign(self, { katex });
if (self.document) inSlices(all('main [class^="math math-"]'), setFormula);
