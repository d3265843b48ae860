import { expect, test } from "vitest";
import { lastFrameOf } from "./output.js";

test.each([
  ["u_9.dat u_10.dat", "u_10.dat"],
  ["u_0.25.dat u_0.3.dat", "u_0.3.dat"],
  ["t0.25.dat t0.3.dat", "t0.3.dat"],
  ["out1.9.tab out1.10.tab", "out1.10.tab"],
  ["s_1_400.dat s_2_400.dat", "s_2_400.dat"],
  ["0.1/p 0.1/U 0.15/p 0.15/U", "0.15/p 0.15/U"],
  ["b0.out1.00001.tab b1.out1.00001.tab b0.out1.00002.tab b1.out1.00002.tab", "b0.out1.00002.tab b1.out1.00002.tab"],
  ["rho.dat p.dat", "rho.dat p.dat"],
  ["x.dat u1.dat u2.dat", "x.dat u2.dat"],
])("the last frame of %s is %s", (names, last) => {
  const files = names.split(" ").map((name) => ({ path: `/run7/${name}`, named: false }));
  expect(lastFrameOf(files).map(({ path }) => path.slice(6))).toEqual(last.split(" "));
});
