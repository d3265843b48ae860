import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../reference/errors.js";
import { centresOf, writers } from "./formats/testing/writers.js";
import { audit } from "./testing/runs.js";

const problemOf = ({ from, to, time }) => ({
  model: { id: "euler" },
  initial: { kind: "constant", state: [1, 0, 1] },
  boundary: "periodic",
  domain: [from, to],
  time,
});

const number = fc
  .tuple(fc.integer({ min: -(2 ** 30), max: 2 ** 30 }), fc.constantFrom(-115, -20, -9, -9, -9, 3))
  .map(([digits, power]) => (digits / 7) * 10 ** power);

const samples = fc.integer({ min: 5, max: 12 }).chain((cells) => {
  const row = fc.array(number, { minLength: cells, maxLength: cells });
  return fc.record({
    from: fc.constantFrom(-Math.PI, 0, 0.1),
    to: fc.constantFrom(1 / 3, 1, 2000),
    time: fc.constantFrom(0.2, 2.5e-4, 40),
    fields: fc.record({ rho: row, momentum: row, energy: row }),
  });
});

describe.each(Object.entries(writers))("%s", (_, write) => {
  test("gives back every value to the bit, on its mesh and at its time", () => {
    const property = fc.property(samples, (sample) => {
      const { files, columns } = write(sample);
      const { traces } = audit(problemOf(sample), files, { columns });
      expect(traces).toHaveLength(1);
      const { time, mesh, fields } = traces[0].frames.at(-1);
      expect(time).toBe(sample.time);
      expect([...mesh.centres]).toEqual(centresOf(sample));
      for (const [name, row] of Object.entries(sample.fields)) expect([...fields[name]]).toEqual(row);
    });
    fc.assert(property, { seed: 3, numRuns: 4 });
  });

  test("gives a result or a refusal that names the file, however it is damaged", () => {
    const inserts = fc.oneof(
      fc
        .constantFrom("", "\n", "NaN", "****", "-", "9999999999", "e999", '"', ",", "#", "\0")
        .map((text) => Buffer.from(text)),
      fc.uint8Array({ maxLength: 3 }),
    );
    const property = fc.property(
      samples,
      fc.nat(),
      fc.nat(),
      fc.constantFrom(0, 1, 2, 30, 1e6),
      inserts,
      (sample, which, where, cut, insert) => {
        const { files, columns } = write(sample);
        const name = Object.keys(files)[which % Object.keys(files).length];
        const bytes = Buffer.from(files[name]);
        const at = where % bytes.length;
        const damaged = Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + cut)]);
        try {
          expect(audit(problemOf(sample), { ...files, [name]: damaged }, { columns }).traces).not.toHaveLength(0);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toContain("shock proof-");
        }
      },
    );
    fc.assert(property, { seed: 4, numRuns: 12 });
  });
});
