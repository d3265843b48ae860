import { InputError } from "../../reference/errors.js";
import type { Result } from "../../src/result/result.js";
export function unlessDeclined(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError && error.message.includes(" declines ")) return undefined;
    throw error;
  }
}
