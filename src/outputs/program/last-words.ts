/** What a program that failed has to say: the line that names the error, and the end of its output. */
import { stripVTControlCharacters } from "node:util";

/** Of each end of a stream. A compiler's first error is near the start, a solver's near the end. */
const KEPT_BYTES = 32_000;
const TAIL_LINES = 12;
const LINE_LENGTH = 300;

/** A backtrace, as gfortran, ifort, Open MPI, Python, Node, Julia and Rust print one. */
const FRAME =
  /^\s*(?:#\d+\s|at \S.*(?::\d+|\?\?\?)|\[\S+\] \[ ?\d+\] |\[\d+\] |@ |\d+: \S|File ".*", line \d+|\S+\s+[\dA-F]{16}\s|Image\s+PC\s)|(?:backtrace|stacktrace|traceback)[^:]*:$|^Could not print backtrace/i;

const COMPLAINT =
  /\b(?:\w*error|\w+exception|fatal|severe|panicked|abort(?:ed|ing)?|assertion|segmentation fault|received signal|undefined reference)\b/i;
/** Lines that only say that something failed, or that speak of an error of approximation. */
const UNTELLING =
  /^(?:ERROR )?STOP\s*\d*$|^Note: The following floating|^g?make\S*: \*\*\* \[|^Error termination|\berror\s*[=:]?\s*[\d.]+(?:e[-+]?\d+)?$/i;
/** gfortran gives the place on a line before the error. */
const PLACE = /^At line \d+ of file|^\S+:\d+:\d+:$/;

/** The two ends of a stream of any length. */
export class Excerpt {
  private head = Buffer.alloc(0);
  private tail = Buffer.alloc(0);
  private isCut = false;

  add(chunk: Buffer): void {
    const room = KEPT_BYTES - this.head.length;
    if (room > 0) this.head = Buffer.concat([this.head, chunk.subarray(0, room)]);
    const rest = Buffer.concat([this.tail, chunk.subarray(room)]);
    this.isCut ||= rest.length > KEPT_BYTES;
    this.tail = rest.subarray(-KEPT_BYTES);
  }

  /** Those that are not blank. */
  lines(): string[] {
    const text = Buffer.concat([this.head, Buffer.from(this.isCut ? "\n" : ""), this.tail]).toString();
    return stripVTControlCharacters(text)
      .split(/[\r\n]+/)
      .map((line) => line.trimEnd().slice(0, LINE_LENGTH))
      .filter((line) => line !== "");
  }
}

/** The first complaint, since later ones tend to follow from it. Python quotes indented code before its own. */
function errorLine(lines: readonly string[]): string | undefined {
  const isComplaint = (line: string): boolean =>
    COMPLAINT.test(line) && !UNTELLING.test(line) && !/warning/i.test(line);
  const at = [/^ ?\S/, /^/].map((start) => lines.findIndex((line) => start.test(line) && isComplaint(line)));
  const found = at.find((index) => index >= 0);
  if (found === undefined) return undefined;
  const place = lines.slice(Math.max(0, found - 4), found).findLast((line) => PLACE.test(line));
  return place ? `${place.replace(/:$/, "")}: ${lines[found].trim()}` : lines[found].trim();
}

/** Ready to follow a sentence; empty if the program said nothing. */
export function lastWordsOf(stderr: Excerpt, stdout: Excerpt): string {
  const [errors, output] = [stderr, stdout].map((stream) => stream.lines().filter((line) => !FRAME.test(line)));
  // Fortran programs complain on standard output, and then stop with a bare number on standard error.
  const isMute = output.length > 0 && errors.every((line) => UNTELLING.test(line));
  const [name, lines] = isMute ? ["output", output] : ["error", errors];
  if (lines.length === 0) return "";
  const tail = lines.slice(-TAIL_LINES).join("\n");
  const error = errorLine(errors) ?? errorLine(output.slice(-TAIL_LINES));
  const first = error === undefined ? "" : `: ${error.replace(/\.$/, "")}`;
  return error === tail.trim() ? first : `${first}. Its standard ${name} ends:\n${tail}`;
}
