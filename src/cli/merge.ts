import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { mergeShards } from "../execution/merge.js";
import { hasRegression } from "../gate/compare.js";
import { readReport } from "../gate/read.js";
import type { Definition } from "./command.js";
import { addPublishOptions, type PublishOptions, publisher } from "./publish.js";

/** CI services unpack each shard's artifact in a folder of its own, and the commit's name is not at hand there. */
function reportsUnder(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory() || existsSync(join(path, "report.json"))) return [path];
  const found = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((file) =>
    /[\\/]report\.json$/.test(file),
  );
  return found.length === 0 ? [path] : found.sort().map((file) => join(path, file));
}

export const define: Definition = (command, context) => {
  command.argument("<report...>", "each shard's folder or report.json, or a folder with them all below it");
  addPublishOptions(command).action(async (given: string[], options: PublishOptions) => {
    const publish = publisher(options, context);
    const paths = given.flatMap((path) => reportsUnder(resolve(context.cwd, path)));
    const parts = paths.map((path) => ({ path, report: readReport(path) }));
    const regressed = parts.find(({ report }) => report.baseline && hasRegression(report.baseline));
    if (regressed && options.baseline === undefined)
      throw new InputError(`${regressed.path} has regressions, which merging would forget: give --baseline here too`);
    await publish(mergeShards(parts));
  });
};
