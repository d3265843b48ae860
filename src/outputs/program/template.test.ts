import { expect, test } from "vitest";
import { fill, fillBuildWord } from "./template.js";

const values = { cells: 100, time: 0.2, gamma: "1.4", "left.rho": 2, left: "2,0,1", xmin: -1, xmax: 1 };

test.each([
  ["{4*cells}", "400"],
  ["{cells-1} {cells + 1} { cells }", "99 101 100"],
  ["{0.1*3*cells}", "30"],
  ["{(xmax - xmin)/cells}", "0.02"],
  ["{left.rho^2} {ceil(gamma)} {max(cells, 1e3)}", "4 2 1000"],
  ["{time/3}", String(0.2 / 3)],
  ["{{4*cells}} {1e-3} {1, 2} {a,b} { a + b } {}", "{4*cells} {1e-3} {1, 2} {a,b} { a + b } {}"],
])("%s is filled in as %s", (text, filled) => expect(fill(text, values, "command")).toBe(filled));

test.each([
  ["{4*cels}", 'no placeholder {cels}. Did you mean "cells"?'],
  ["{2*nx}", "no placeholder {nx}"],
  ["{cells*}", 'cannot read "cells*"'],
  ["{2*left}", 'needs a number, but {left} is "2,0,1"'],
  ["{cells/0}", "is Infinity"],
])("%s is an error", (text, message) => expect(() => fill(text, values, "command")).toThrow(message));

test("a script in a build keeps its own braces, but not a misspelt placeholder", () => {
  const script = `\${FC:-\${F77}} \${time} | awk '{print}' -DN=`;
  expect(fillBuildWord(`${script}{2*cells}`, values, "build")).toBe(`${script}200`);
  for (const word of ["make N={cels}", "-DN={size}"])
    expect(() => fillBuildWord(word, values, "build")).toThrow("no placeholder");
});
