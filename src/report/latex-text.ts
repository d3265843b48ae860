/** Any text as LaTeX that pdflatex sets without a package. */
import { ABSENT, printable } from "../result/text.js";

const pairs = (characters: string, names: string): [string, string][] =>
  names.split(" ").map((name, k) => [[...characters][k], name]);

const MATHEMATICS = [
  ...pairs(
    "αβγδεϵζηθϑικλμµνξπρσςτυφϕχψω",
    "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu mu nu xi pi rho sigma varsigma tau upsilon varphi phi chi psi omega",
  ),
  ...pairs("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
  ...pairs("±×·≤≥≠≈∞∂∇→←√∫∑∈", "pm times cdot leq geq neq approx infty partial nabla to gets surd int Sigma in"),
].map(([character, name]) => [character, `$\\${name}$`]);

const scripts = (digits: string, sign: string): string[][] => [...digits].map((digit, k) => [digit, `$${sign}{${k}}$`]);

const NAMES: ReadonlyMap<string, string> = new Map([
  ...MATHEMATICS,
  ...scripts("⁰¹²³⁴⁵⁶⁷⁸⁹", "^"),
  ...scripts("₀₁₂₃₄₅₆₇₈₉", "_"),
  // TeX has no names for the Greek letters that look like Latin ones.
  ...pairs("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o"),
  ...pairs("ßøØæÆœłŁ", "\\ss{} \\o{} \\O{} \\ae{} \\AE{} \\oe{} \\l{} \\L{}"),
  ...pairs("−—…‘’“”°", "$-$ --- \\dots{} ` ' `` '' $^\\circ$"),
  ...pairs(
    "\\~^<>|",
    "\\textbackslash{} \\textasciitilde{} \\textasciicircum{} \\textless{} \\textgreater{} \\textbar{}",
  ),
  ...[..."&%$#_{}"].map((character) => [character, `\\${character}`]),
  // At the start of a row these two would be read as arguments of the line break before it.
  ...pairs("[*", "{[} {*}"),
  [ABSENT, "--"],
] as [string, string][]);

const ACCENTS = new Map(
  pairs("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "` ' ^ ~ = u . \" r H v c"),
);

function known(character: string): string | undefined {
  const named = NAMES.get(character);
  if (named !== undefined || /[ -~]/.test(character)) return named ?? character;
  const [letter, mark, ...more] = character.normalize("NFD");
  const isAccented = /[A-Za-z]/.test(letter) && ACCENTS.has(mark) && more.length === 0;
  return isAccented ? `\\${ACCENTS.get(mark)}{${letter}}` : undefined;
}

/** The characters of a text, with those that TeX's own fonts lack spelt out by their code. */
export const settable = (text: string): string[] =>
  [...printable(text).normalize("NFC")].flatMap((character) =>
    known(character) === undefined
      ? [...`(U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`]
      : character,
  );

export const latexText = (text: string): string => settable(text).map(known).join("");

/** No less than the width of a text in Computer Modern, in ems. */
export const widthOf = (text: string): number =>
  settable(text).reduce((sum, character) => {
    if (/[ijltfr .,:;!'()[\]|-]/.test(character)) return sum + 0.4;
    if (/[\dacegosz_/–]/.test(character)) return sum + 0.5;
    if (/[a-ln-vx-z]/.test(character)) return sum + 0.56;
    return sum + (/[A-LN-VX-Z=+<>]/.test(character) ? 0.79 : 1.03);
  }, 0);
