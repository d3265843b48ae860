import { expect, test } from "vitest";
import { papers } from "../../src/schemes/catalogue.js";
import { readSuite } from "../../src/suite/suite-file.js";

const studies = [...papers.map(({ id }) => id), "boundary-layers"].flatMap((id) => readSuite(id, ""));

test("every figure of a paper's suite states its origin", () => {
  const unstated = studies.filter(({ figures = [] }) => figures.some(({ origin }) => origin === undefined));
  expect(unstated.map(({ place }) => place)).toEqual([]);
});
