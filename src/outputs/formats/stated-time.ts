import { readingOf } from "./numbers.js";
import type { Reading } from "./table.js";

/** Other times than that of the solution. */
const OTHER = "(?<!(?:cpu|wall|run|clock|elapsed|execution|computation|start|initial|delta)[ _-]?)";

/** What follows the number in a title such as "T= 1D tube" or "T = 100 cells", or in a temperature. */
const NOT_A_TIME = String.raw`(?!(?!s(?:ec(?:onds?)?)?\b)[a-z]| ?(?:cells|points|nodes|zones|elements|[dk]\b|°))`;

/** Not the start of a date or of a time of day. */
const VALUE = String.raw`\s{0,40}[=:][\s=,;"]{0,40}([-+]?(?:\d{1,30}(?:[.,]\d{1,30}|\.)?|\.\d{1,30})(?:[ed][-+]?\d{1,3})?)(?![\d:/-]|\.\d|\.[a-z])${NOT_A_TIME}`;

const PATTERNS = ["(?:solution_?)?time(?: value)?", "t"].map(
  (word) => new RegExp(String.raw`${OTHER}\b${word}${VALUE}`, "i"),
);

/** Tecplot's ZONE T= gives a title, which is a time only if it is a decimal number and no more. */
const ZONE_TITLE = /\bzone\s+t\s*=(?![\s"]*(?:0|\d*\.\d+(?:e[-+]?\d+)?)\s*(?:[",]|$))/gi;

/** The time that a title or a comment gives, as in "t = 0.2" or "Time: 2.0e-01". */
export function statedTime(text: string): Reading | undefined {
  for (const pattern of PATTERNS) {
    const match = pattern.exec(text.replace(ZONE_TITLE, "title "));
    if (match) return readingOf(match[1].replace(",", "."));
  }
  return undefined;
}
