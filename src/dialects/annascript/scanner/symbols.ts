import { Byte } from '../../../core/bytes.ts';
import { Literal } from '../../../core/literal.ts';

const OPERATORS = '<-> ↔ -> → => ⇒ <=> ⇔ <= ≤ >= ≥ != ≠ ~ ≈ ~~ ≈ +- ± -+ ∓ <x> × <*> • -- – --- —';

const NAMED = `
  N ℕ  N0 ℕ₀  Z ℤ  Z- ℤ⁻  Q ℚ  R ℝ  R+ ℝ⁺  C ℂ  P ℙ
  in ∈  notin ∉  subset ⊂  subseteq ⊆  supset ⊃  supseteq ⊇  cup ∪  cap ∩  emptyset ∅
  forall ∀  exists ∃  neg ¬  therefore ∴  because ∵
  sum ∑  prod ∏  int ∫  partial ∂  nabla ∇  infty ∞  propto ∝
  degree °  equilibrium ⇌  benzene ⌬  std ⦵  nuclear ☢
  copy ©  pcopy ℗  reg ®  tm ™  sm ℠
  cmd ⌘  opt ⌥  shift ⇧  enter ⏎  back ⌫  blank ␣
  para ¶  dag †  ddag ‡  ditto 〃  wat ‽  sep ⁂  leaf ❦
  ok ✓  fail ✗  warn ⚠  edit ✎  mail ✉  star ★  menu ☰  settings ⚙  power ⏻  folder 🗀`;

const GREEK = `
  alpha α  beta β  gamma γ  delta δ  epsilon ε  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ  mu μ
  nu ν  xi ξ  omicron ο  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  chi χ  psi ψ  omega ω`;

export interface Sign {
  sourceLength: number;
  glyph: Literal;
  /** Its last character would be the shaft of an arrow if `>` came next, and then it does not match. */
  yieldsToArrow: boolean;
}

function pairsOf(table: string): [source: string, glyph: string][] {
  return Array.from(table.matchAll(/(\S+) (\S+)/g), ([, source, glyph]) => [source, glyph]);
}

const ROOT = 0;
const FAN_OUT = 128;

/** A trie of every symbol's source. */
class Symbols {
  private readonly children: Uint16Array;
  private readonly signs: (Sign | undefined)[] = [undefined];

  constructor() {
    this.children = new Uint16Array((OPERATORS.length + NAMED.length + GREEK.length * 2) * FAN_OUT);
    for (const [source, glyph] of pairsOf(OPERATORS)) this.add(source, glyph, /[-=]$/.test(source));
    for (const [name, glyph] of pairsOf(NAMED + GREEK)) this.add(`\\${name}`, glyph, false);
    for (const [name, glyph] of pairsOf(GREEK)) {
      this.add(`\\${name[0].toUpperCase()}${name.slice(1)}`, glyph.toUpperCase(), false);
    }
  }

  longestAt(src: Uint8Array, from: number): Sign | undefined {
    let longest: Sign | undefined;
    let node = ROOT;
    for (let at = from; src[at] < FAN_OUT; at++) {
      node = this.children[node * FAN_OUT + src[at]];
      if (node === ROOT) break;
      const sign = this.signs[node];
      if (sign !== undefined && !(sign.yieldsToArrow && src[at + 1] === Byte.Greater)) longest = sign;
    }
    return longest;
  }

  private add(source: string, glyph: string, yieldsToArrow: boolean): void {
    let node = ROOT;
    for (let i = 0; i < source.length; i++) {
      const edge = node * FAN_OUT + source.charCodeAt(i);
      if (this.children[edge] === ROOT) this.children[edge] = this.signs.push(undefined) - 1;
      node = this.children[edge];
    }
    this.signs[node] = { sourceLength: source.length, glyph: new Literal(glyph), yieldsToArrow };
  }
}

let symbols: Symbols | undefined;

/** The longest symbol at `at`. It needs no bound, as no symbol holds a byte that can follow a text. */
export function symbolAt(src: Uint8Array, at: number): Sign | undefined {
  symbols ??= new Symbols();
  return symbols.longestAt(src, at);
}
