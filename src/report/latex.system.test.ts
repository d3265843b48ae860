import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { exportedFiles } from "./export.js";
import { awkwardReport, check, figure, passing, report } from "./testing/reports.js";

const NAMES = [
  "muscl:limiter=superbee,flux=hllc,variables=characteristic",
  "θ-scheme, Δt ≤ ½ ε², αβγδεζηθικλμνξοπρστυφχψω ΑΒΓΔΩ",
  "Lagoutière, Čada, Łukasz, Þór, 格式 🙂",
  "W".repeat(90),
];
const checks = ["convergence", "conservation", "positivity", "kinetic-relation"].map((id) => check(id));
const figures = Array(60).fill(figure({ published: -1.23456e-7, unreachable: "The table is misprinted. ".repeat(12) }));

test("every table compiles with pdflatex and fits an article's page, however long, wide or Greek", async () => {
  const results = Array.from({ length: 90 }, (_, k) =>
    passing({ scheme: `${NAMES[k % NAMES.length]} ${k}`, ...(k > 0 ? { checks } : { figures }) }),
  );
  const files = exportedFiles(report([...results, ...awkwardReport().results]), "latex");
  const tables = await Promise.all(files.map(({ content }) => content()));
  const paper = `\\documentclass{article}\n\\begin{document}\n${tables.join("\\clearpage\n")}\\end{document}\n`;
  const cwd = scratch({ "paper.tex": paper });
  const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "paper"], { cwd, encoding: "utf8" });
  expect(stdout.match(/^!.*|^Overfull.*|.*Float too large.*/gm)).toBeNull();
  expect(status).toBe(0);
  expect(paper).toContain("$\\theta$-scheme");
  expect(tables[0].match(/^ {4}pass &/gm)).toHaveLength(results.length);
});
