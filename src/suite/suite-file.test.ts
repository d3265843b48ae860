import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { readSuite } from "./suite-file.js";

const read = (text) => readSuite("mine.yaml", scratch({ "mine.yaml": text }));

test("an empty name is as none, but an empty claim is refused", () => {
  expect(read("name:\ndescription:\nstudies: [{ scheme: godunov }]")[0].suite).toBe("mine");
  expect(() => read("studies:\n  - scheme: godunov\n    claims:")).toThrow("claims");
});
