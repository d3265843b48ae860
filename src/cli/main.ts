import { Command, CommanderError } from "commander";
import { isRefusal, messageOf } from "../../reference/errors.js";
import { INTERRUPTED } from "../execution/interruption.js";
import { packageVersion } from "../package.js";
import type { Context } from "./command.js";
import { commands, type Entry } from "./commands.js";

const EXIT = { success: 0, failure: 1, usage: 2 } as const;

/** Runs one command line and returns its exit status. */
export async function main(
  args: readonly string[],
  world: Omit<Context, "fail">,
  entries: Readonly<Record<string, Entry>> = commands,
): Promise<number> {
  let status: number = EXIT.success;
  const context: Context = {
    ...world,
    fail() {
      status = EXIT.failure;
    },
  };
  const program = new Command("shockproof")
    .description("Verifies numerical schemes for hyperbolic conservation laws against exact solutions.")
    .version(packageVersion())
    .exitOverride()
    .configureOutput({ writeOut: world.out, writeErr: world.err })
    .hook("preAction", async (_, command) => {
      const { out } = command.opts<{ out?: string }>();
      if (out !== undefined) (await import("./preflight.js")).preflight(command.name(), out, context);
    });
  const called = args[0] === "help" ? args[1] : args[0];
  try {
    for (const [name, entry] of Object.entries(entries)) {
      const command = program.command(name).description(entry.summary);
      if (name === called) (await entry.load()).define(command, context);
    }
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    if (world.signal.aborted) {
      world.err(INTERRUPTED.message);
      return INTERRUPTED.status;
    }
    world.err(`error: ${messageOf(error)}\n`);
    if (isRefusal(error)) return EXIT.usage;
    if (world.env.SHOCKPROOF_DEBUG && error instanceof Error) world.err(`${error.stack}\n`);
    return EXIT.failure;
  }
}
