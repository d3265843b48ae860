import { expect, test } from "vitest";
import { Excerpt, lastWordsOf } from "./last-words.js";

function wordsOf(...streams) {
  const [stderr, stdout] = [0, 1].map((k) => {
    const excerpt = new Excerpt();
    for (const line of (streams[k] ?? "").split(/(?<=\n)/)) excerpt.add(Buffer.from(line));
    return excerpt;
  });
  return lastWordsOf(stderr, stdout);
}

const frames = "#0  0x7f3 in ???\n\tat ../csu/libc-start.c:360\n".repeat(40);

test.each([
  [
    `At line 9 of file a.f90\nFortran runtime error: End of file\n\nError termination. Backtrace:\n${frames}`,
    "At line 9 of file a.f90: Fortran runtime error: End of file",
  ],
  [
    'Traceback (most recent call last):\n  File "a.py", line 3, in <module>\n    raise ValueError(m)\nValueError: p < 0',
    "ValueError: p < 0",
  ],
  [`ERROR: DomainError with -1.0\nStacktrace:\n${" [1] sqrt\n   @ Base\n".repeat(40)}`, "ERROR: DomainError with -1.0"],
  [`step 3, L1 error = 1e-3\nFatal: no mesh\n${"the launcher ends the job\n".repeat(9000)}`, "Fatal: no mesh"],
  [
    "a.f90:3:7:\n\n    3 | x = y\n      |     1\nError: y has no type\nmake: *** [a] Error 1",
    "a.f90:3:7: Error: y has no type",
  ],
])("the error line comes first, and no backtrace follows (%#)", (stderr, line) => {
  expect(wordsOf(stderr).split(". Its standard")[0]).toBe(`: ${line}`);
  expect(wordsOf(stderr)).not.toMatch(/#0|libc|\[1\] sqrt|File "/);
});

test("a program that only stops on standard error is heard on standard output", () => {
  expect(wordsOf(`ERROR STOP 3\n\nError termination. Backtrace:\n${frames}`, "negative pressure\n")).toBe(
    ". Its standard output ends:\nnegative pressure",
  );
});
