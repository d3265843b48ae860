import type { Definition } from "./command.js";

export interface Entry {
  readonly summary: string;
  /** Only the command that is called gets loaded, which keeps the quick ones quick. */
  load(): Promise<{ readonly define: Definition }>;
}

export const commands: Readonly<Record<string, Entry>> = {
  run: { summary: "Verify schemes against exact solutions, and write a report", load: () => import("./run.js") },
  exact: { summary: "Print the exact solution of a problem", load: () => import("./exact.js") },
  audit: { summary: "Judge another solver by its output files", load: () => import("./audit.js") },
  inspect: { summary: "Show what output files hold, and how they would be read", load: () => import("./inspect.js") },
  order: { summary: "Find the order of convergence in a table of errors", load: () => import("./order.js") },
  compare: { summary: "Rank schemes on the same problems", load: () => import("./compare.js") },
  falsify: { summary: "Search for the smallest data that break a claim", load: () => import("./falsify.js") },
  kinetic: { summary: "Measure a scheme's own kinetic function", load: () => import("./kinetic.js") },
  accept: { summary: "Make a report the baseline", load: () => import("./accept.js") },
  diff: { summary: "Show how two reports differ", load: () => import("./diff.js") },
  history: { summary: "Follow a metric along the git history", load: () => import("./history.js") },
  merge: { summary: "Join shards into one report", load: () => import("./merge.js") },
  export: { summary: "Write a report's tables and plots for a paper", load: () => import("./export.js") },
  list: { summary: "List what is built in", load: () => import("./list.js") },
  init: { summary: "Write a starter suite and a CI file", load: () => import("./init.js") },
};
