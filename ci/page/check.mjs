/* global document */
// Tries the HTML report in Chromium: check.mjs CHROMIUM REFSTEP [PAGE PICTURE]. With a page, takes the README's picture of it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import console from "node:console";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const [executablePath, refstep, shown, picture] = process.argv.slice(2);
const HOSTILE = `</pre></script><img src=x onerror="document.title='owned'">`;

/** A page of the reference beside an adapter with two bugs and a hostile name. */
function makePage(folder) {
  const run = (args, input) => spawnSync(refstep, args, { cwd: folder, input, encoding: "utf8", maxBuffer: 1 << 28 });
  const replies = run(["serve"], run(["export", "--only", "relay"]).stdout)
    .stdout.trim()
    .split("\n")
    .map(JSON.parse);
  for (const result of replies.flatMap((reply) => reply.results)) {
    if (result.outcome === "rate_limited") result.outcome = HOSTILE;
    if (result.relays) result.relays.reverse();
  }
  replies.unshift({ type: "hello", protocol: 1, name: HOSTILE, rulesets: { relay: { versions: ["*"] } } });
  run(["diff", "-", "--only", "relay", "--json", "bad.json"], replies.map((reply) => JSON.stringify(reply)).join("\n"));
  run(["run", "--only", "relay", "--adapter", "reference", "--json", "good.json"]);
  assert.equal(run(["report", "good.json", "bad.json", "--html", "report.html"]).status, 1);
  return [join(folder, "report.html"), JSON.parse(readFileSync(join(folder, "bad.json"), "utf8"))];
}

async function check(page, report) {
  const visible = (selector) => page.locator(`${selector}:visible`).count();
  const failing = (rule) => report.cases.filter((one) => one.status === "failed" && one.rules.includes(rule)).length;
  assert.equal(await page.title(), "refstep report");
  assert.equal(await page.locator("img").count(), 0);
  assert((await page.locator("#summary").textContent()).includes(HOSTILE));
  assert.equal(await visible("details"), report.summary.failed);
  const rules = await visible("[data-rule]");

  await page.selectOption("#state", "failed");
  assert(0 < (await visible("[data-rule]")) && (await visible("[data-rule]")) < rules);
  await page.click('[data-rule="RELAY-SELECT"] button');
  assert.equal(await visible("details"), failing("RELAY-SELECT"));
  assert.match(
    await page.locator("details:visible").first().innerText(),
    /step \d+: select[^]*- relays:[^]*\+ relays:/,
  );

  await page.click("[type=reset]");
  await page.fill("#search", "relay-rate-limit ");
  assert(failing("RELAY-RATE-LIMIT") > 0);
  assert.equal(await visible("details"), failing("RELAY-RATE-LIMIT"));

  await page.click("[type=reset]");
  await page.selectOption("#run", "0");
  assert.deepEqual(
    [await visible("details"), await visible("td.failed[data-run]"), await visible("[data-rule]")],
    [0, 0, rules],
  );
  await page.setViewportSize({ width: 400, height: 800 });
  assert(await page.evaluate(() => document.querySelector("main").scrollWidth <= 400));
}

const folder = mkdtempSync(join(tmpdir(), "refstep-"));
const browser = await chromium.launch({ executablePath, args: ["--disable-quic", "--disable-background-networking"] });
try {
  const [file, report] = shown ? [shown] : makePage(folder);
  const page = await browser.newPage({ viewport: { width: 1400, height: 720 } });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  if (picture) {
    await page.fill("#search", "datacap-remove");
    writeFileSync(picture, await page.screenshot());
  } else {
    await check(page, report);
  }
  assert.deepEqual(trouble, []);
  console.log("the page works");
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
