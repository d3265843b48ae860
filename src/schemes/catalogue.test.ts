import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../package.js";
import { papers } from "./catalogue.js";

test("each paper has a folder and a suite of its name", () => {
  const ids = papers.map(({ id }) => id).sort();
  const folders = readdirSync(packagePath("src/schemes/papers"), { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== "testing",
  );
  expect(folders.map(({ name }) => name).sort()).toEqual(ids);
  expect(
    readdirSync(packagePath("suites/papers"))
      .map((file) => file.replace(".yaml", ""))
      .sort(),
  ).toEqual(ids);
});
