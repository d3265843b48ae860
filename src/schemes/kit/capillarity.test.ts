import { expect, test } from "vitest";
import { verify } from "../../suite/verify.js";

test.each(["wcd", "dafermos"])("%s declines a road with a bus, which it would not see", (scheme) => {
  expect(() => verify(scheme, "bus-isolated", { cells: [20] })).toThrow("a bus makes its shock");
});
