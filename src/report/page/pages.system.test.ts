import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeHistoryPage } from "../../cli/history-page.js";
import { scratch, shockproof } from "../../cli/testing/shockproof.js";
import { commit, repository, store } from "../../gate/testing/reports.js";
import { useBrowser } from "../testing/browser.js";
import { awkwardReport, baseline, brokenTvd, failing, figure, many, passing, report } from "../testing/reports.js";
import { writeReport } from "../write.js";

const open = useBrowser();

const written = async (of) => join(await writeReport(of, scratch()), "index.html");

const mixed = report(
  [
    passing({ scheme: "upwind", order: 1 }),
    passing({ scheme: "upwind-2", order: 3 }),
    passing({ scheme: "upwind", problem: "step", checks: [brokenTvd({ expected: "fail" })] }),
    failing(),
  ],
  { baseline: baseline() },
);

const schemes = (page) => page.locator(".matrix [scope=row]:visible > :first-child").allTextContents();

async function captions(page, within) {
  await page.locator(`${within} .gallery[aria-busy=false]`).first().waitFor();
  return page.locator(`${within} figure:has(svg) figcaption`).allTextContents();
}

test("the first screen has the verdict, the regression, the failure and its replay", async () => {
  const page = await open(await written(mixed));
  for (const selector of ["h1 .fail", ".changes li", ".failures .sentence", ".failures .replay"]) {
    const { y, height } = await page.locator(selector).boundingBox();
    expect(y + height).toBeLessThan(720);
  }
});

test("the matrix filters by name and by outcome, and sorts by number", async () => {
  const page = await open(await written(mixed));
  expect(await schemes(page)).toEqual(["broken", "upwind", "upwind", "upwind-2"]);
  await page.fill("[name=search]", "UPW sine");
  expect(await schemes(page)).toEqual(["upwind", "upwind-2"]);
  await page.getByRole("button", { name: "L1 error" }).click();
  expect(await schemes(page)).toEqual(["upwind-2", "upwind"]);
  await page.fill("[name=search]", "");
  await page.selectOption("[name=tag]", "expected-failure");
  expect(await page.locator(".matrix tbody tr:visible").allTextContents()).toEqual([expect.stringContaining("step")]);
});

test("a click on a scheme lists its studies, and not those of a longer name", async () => {
  const page = await open(await written(mixed));
  await page.selectOption("[name=view]", "scheme");
  await page.getByRole("button", { name: "upwind", exact: true }).click();
  expect(await schemes(page)).toEqual(["upwind", "upwind"]);
});

test("a paper's title opens its view, from which a study opens; a filter hides the papers that it empties", async () => {
  const paper = { id: "lax", authors: "Lax", title: "Weak solutions" };
  const results = [passing({ scheme: "theirs", paper, figures: [figure({ origin: "paper" })] }), passing()];
  const page = await open(await written(report(results)));
  await page.getByRole("link", { name: "Weak solutions" }).click();
  await page.click("dialog .figures a");
  await page.locator("dialog h2", { hasText: "theirs on sine" }).waitFor();
  await page.keyboard.press("Escape");
  await page.fill("[name=search]", "mine");
  expect(await page.locator(".group:visible").allTextContents()).toEqual(["Your schemes"]);
});

test("a failure opens with its plots and its table, saves a plot, closes, and opens again", async () => {
  const page = await open(await written(mixed));
  await page.click(".failures a");
  expect(await captions(page, "dialog")).toEqual(
    ["witness", "order 2.00", "Total variation", "entropy", "conservation"].map((words) =>
      expect.stringContaining(words),
    ),
  );
  expect(await page.textContent("dialog table")).toContain("2.50e-5");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("dialog a[download]")]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^<svg/);
  await page.keyboard.press("Escape");
  await page.waitForURL((url) => url.hash === "");
  await page.click(".failures a");
  await page.locator("dialog[open]").waitFor();
});

test("without scripts a failure still shows its plots", async () => {
  const page = await open(await written(mixed), { javaScriptEnabled: false });
  expect(await page.locator("figure svg:visible").count()).toBe(2);
  expect(await page.locator("[name=search]").isVisible()).toBe(false);
});

test("a link opens its study, in which a user's text is text; and a phone need not scroll sideways", async () => {
  const page = await open(await written(awkwardReport()), { hash: "#study-0", viewport: { width: 360, height: 640 } });
  expect(await captions(page, "dialog")).toEqual([expect.stringContaining("</script><img src=x>")]);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a large report opens on one row per scheme, and draws nothing until it is asked to", async () => {
  const page = await open(await written(many(600, passing)));
  // The 200 settings of their parameters belong to 100 schemes.
  expect([(await schemes(page)).length, await page.locator("svg").count()]).toEqual([100, 0]);
});

test("a comparison of real runs overlays the schemes", async () => {
  const { cwd } = await shockproof(
    "compare godunov lax-friedrichs --problem sod --cells 50,100,200 --jobs 1".split(" "),
  );
  const page = await open(join(cwd, "reports", "compare", "index.html"));
  expect(await captions(page, "main")).toEqual(
    expect.arrayContaining(
      ["rho on 200 cells", "close up", "against cells", "against CPU time"].map((words) =>
        expect.stringContaining(words),
      ),
    ),
  );
  expect(await page.locator("figure").first().textContent()).toMatch(/exact.*godunov.*lax-friedrichs/s);
});

test("the history marks the commit at which the order fell", async () => {
  const cwd = repository();
  const hashes = [2, 2, 1].map((order) => {
    const hash = commit(cwd, "step");
    store(cwd, hash, report([passing({ order })]));
    return hash;
  });
  writeHistoryPage(join(cwd, "reports"), cwd);
  const page = await open(join(cwd, "reports", "index.html"));
  await page.click(".moves a");
  expect(await captions(page, "dialog")).toHaveLength(2);
  expect(await page.locator("dialog .mark-text.role-mark").allTextContents()).toEqual(
    Array(2).fill(hashes[2].slice(0, 10)),
  );
});
