import { expect, test } from "vitest";
import { papers } from "../../src/schemes/catalogue.js";
import { readSuite } from "../../src/suite/suite-file.js";

const studies = [...papers.map(({ id }) => id), "boundary-layers"].flatMap((id) => readSuite(id, ""));

test("every figure of a paper's suite states its origin", () => {
  const unstated = studies.filter(({ figures = [] }) => figures.some(({ origin }) => origin === undefined));
  expect(unstated.map(({ place }) => place)).toEqual([]);
});

test("no study checks only conservation and positivity without saying why", () => {
  const bare = studies.filter(
    ({ checks, figures, because }) =>
      checks?.every((id) => id === "conservation" || id === "positivity") && !figures && !because,
  );
  expect(bare.map(({ place }) => place)).toEqual([]);
});
