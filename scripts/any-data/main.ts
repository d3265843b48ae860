/**
 * Runs every scheme of the papers, with its defaults and all its claims, on random problems in random units:
 *
 *     npm run any-data -- SEED [SCHEMES] [KINDS]     the last two are regular expressions
 */
import { isAsExpected } from "../../src/result/result.js";
import { verify } from "../../src/suite/verify.js";
import { schemesFor } from "./cases.js";
import { KINDS, randomProblem, randomUnits } from "./problems.js";

const [seed = "1", schemes = "", kinds = ""] = process.argv.slice(2);
const tally = { pass: 0, inconclusive: 0, fail: 0 };
for (const kind of [...KINDS.keys()].filter((name) => new RegExp(kinds).test(name))) {
  const spec = randomProblem(kind, Number(seed), randomUnits(kind, Number(seed)));
  let shown = false;
  for (const scheme of schemesFor(spec).filter(({ id }) => new RegExp(schemes).test(id))) {
    const { error, checks } = verify(scheme, spec);
    const unmet = checks.filter((check) => !isAsExpected(check));
    const outcome =
      error || unmet.some(({ verdict }) => verdict === "fail") ? "fail" : unmet[0] ? "inconclusive" : "pass";
    tally[outcome]++;
    if (outcome === "pass") continue;
    if (!shown) console.log(JSON.stringify(spec));
    shown = true;
    console.log(
      `  ${outcome} ${scheme.id}: ${error ?? unmet.map(({ check, reason }) => `${check}: ${reason}`).join(" ")}`,
    );
  }
}
console.log(`${tally.pass} pass, ${tally.inconclusive} inconclusive, ${tally.fail} fail`);
process.exitCode = tally.fail > 0 ? 1 : 0;
