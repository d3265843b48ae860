import { expect, test } from "vitest";
import { verify } from "../../src/suite/verify.js";
import { schemesFor } from "./cases.js";
import { KINDS, randomProblem, UNIT } from "./problems.js";

/** Powers of 16 and 256, in which the schemes' defaults scale exactly. For Burgers' equation u is a speed. */
const unitsFor = (kind, power) => ({
  size: 4096 ** power,
  speed: kind.startsWith("burgers") ? 4096 ** power : 256 ** -power,
  length: 256 ** power,
});

/** Those that one mesh can decide. */
const ONE_MESH = ["conservation", "tvd", "bounds", "positivity", "entropy"];

const CELLS = { "spacetime-dg": 8, dafermos: 400, "dafermos-p-system": 400 };

test.each([...KINDS.keys()].map((kind, k) => [kind, k % 2 === 0 ? 1 : -1]))(
  "on a random problem of the kind %s, every scheme has the same error in other units",
  (kind, power) => {
    const units = unitsFor(kind, power);
    const specs = [UNIT, units].map((chosen) => randomProblem(kind, 1, chosen));
    const schemes = schemesFor(specs[0]);
    expect(schemes.length).toBeGreaterThan(0);
    for (const scheme of schemes) {
      const results = specs.map((spec) => verify(scheme, spec, { cells: [CELLS[scheme.id] ?? 24], checks: ONE_MESH }));
      const broken = results
        .flatMap(({ checks }) => checks)
        .filter((c) => c.expected === "pass" && c.verdict === "fail");
      expect(broken, scheme.id).toEqual([]);
      // The strain of a bar, and else the first variable, has the unit `size`.
      const [plain, scaled] = results.map(({ runs: [{ errors }] }) => (errors.w ?? Object.values(errors)[0]).l1);
      expect(Math.abs(scaled / units.size / units.length - plain), scheme.id).toBeLessThanOrEqual(1e-6 * plain + 1e-12);
    }
  },
);
