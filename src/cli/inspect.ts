import { join, resolve, sep } from "node:path";
import { createProblem } from "../../reference/create-problem.js";
import { InputError } from "../../reference/errors.js";
import { loadProblem } from "../input/problems.js";
import { describeFile, describeReading } from "../outputs/describe.js";
import { findFiles } from "../outputs/find-files.js";
import { loadFormats } from "../outputs/formats/catalogue.js";
import type { Layout } from "../outputs/layout.js";
import { printable } from "../result/text.js";
import { addArrayOptions } from "./array-options.js";
import type { Definition } from "./command.js";
import { commaList } from "./options.js";

interface Options extends Layout {
  readonly problem?: string;
}

export const define: Definition = (command, context) => {
  command
    .argument("<path...>", "output files, or folders to search")
    .option("--problem <problem>", "also show the meaning and the mesh that an audit of this problem would give them")
    .option("--columns <names>", "the meaning of each column, as in x,rho,u,p; _ skips one", commaList);
  addArrayOptions(command).action(async (paths: string[], { problem, ...layout }: Options) => {
    const { cwd } = context;
    const print = (lines: readonly string[]): void => {
      for (const line of lines) context.out(`${printable(line.replaceAll(join(cwd, sep), ""))}\n`);
    };
    const posed = problem === undefined ? undefined : createProblem(loadProblem(problem, cwd).spec);
    const files = findFiles(paths.map((path) => resolve(cwd, path)));
    await loadFormats(files);
    const descriptions = files.map((file) => describeFile(file, layout, posed));
    for (const { lines } of descriptions) print([...lines, ""]);
    if (!descriptions.some(({ isRead }) => isRead)) throw new InputError("none of the files can be read");
    if (posed) print(describeReading(files, posed, layout));
  });
};
