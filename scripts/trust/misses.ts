/** Every faulty scheme must be caught on the standard problems, by the right check. */

import { STANDARD_PROBLEMS } from "../../src/study/standard.js";
import { verify } from "../../src/suite/verify.js";
import { unlessDeclined } from "./declined.js";
import type { Fault } from "./faulty.js";
import { faults } from "./faulty.js";

function isCaught([check, scheme]: Fault): boolean {
  const caughtOn = STANDARD_PROBLEMS.find((problem) =>
    unlessDeclined(() => verify(scheme, problem, { checks: [check] }))?.checks.some(
      (found) => found.check === check && found.expected === "pass" && found.verdict === "fail",
    ),
  );
  console.log(`${caughtOn ? "caught" : "MISSED"}  ${scheme.id}: ${check}${caughtOn ? ` on ${caughtOn}` : ""}`);
  return caughtOn !== undefined;
}

export function countMisses(): number {
  const caught = faults.filter(isCaught).length;
  console.log(`${caught} of ${faults.length} faulty schemes caught`);
  return faults.length - caught;
}
