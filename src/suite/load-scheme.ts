import { InputError, messageOf } from "../../reference/errors.js";
import { packagePath } from "../package.js";
import { defineScheme } from "../schemes/kit/builders/whole-step.js";
import type { Scheme } from "../schemes/scheme.js";
import { builtInScheme, type SchemeSubject } from "./subject.js";
import { toScheme } from "./user-scheme.js";

async function importModule(path: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(import.meta.url, {
    // With it, every call to an imported function would go through a proxy, and cost twenty times as much.
    interopDefault: false,
    fsCache: false,
    // A module gets the package that is running it, wherever it is saved.
    alias: {
      "shockproof/reference": packagePath("dist", "reference", "index.js"),
      shockproof: packagePath("dist", "src", "index.js"),
    },
  });
  // It only types an object, so a module that leaves out its import loses nothing.
  Object.assign(globalThis, { defineScheme });
  try {
    const loaded = await jiti.import<{ default?: unknown }>(path);
    return loaded.default ?? (Object.hasOwn(loaded, "id") ? loaded : undefined);
  } catch (error) {
    throw new InputError(
      `${path} could not be loaded: ${messageOf(error)
        .split(/\n\s*(?:at |Require stack)/)[0]
        .trim()}`,
    );
  }
}

const modules = new Map<string, Promise<Scheme>>();

/** Runs a user's code, so call it for a module only in a worker. */
export async function loadScheme(subject: SchemeSubject): Promise<Scheme> {
  if (subject.kind === "built-in") return builtInScheme(subject.id);
  const { path } = subject;
  const scheme = modules.get(path) ?? importModule(path).then((exported) => toScheme(exported, path));
  modules.set(path, scheme);
  return scheme;
}
