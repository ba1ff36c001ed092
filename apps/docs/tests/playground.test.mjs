import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { browserPath } from "../../../scripts/browser.mjs";
import { overflows, siteVisitor } from "./visitor.mjs";

const examples = new URL("../../../examples/", import.meta.url);
const example = (name) => readFileSync(new URL(name, examples));
const commandLine = (...args) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [fileURLToPath(new URL("../../cli/bin/shinrai.js", import.meta.url)), ...args, "--json"],
      {
        cwd: examples,
        stdio: "pipe",
      },
    ),
  );

const MARGIN = `variables:
  R: { dist: normal, mean: 5, sd: 1 }
  S: { dist: normal, mean: 2, sd: 1 }
limitStates:
  margin: R - S
`;
const linkTo = (text) => `#study=${deflateSync(text).toString("base64url")}`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const editor = (page) => page.getByRole("textbox", { name: "Study file" });
const chooser = (page) => page.getByLabel("Study", { exact: true });
const expectText = (locator, text) => expect.poll(() => locator.textContent()).toMatch(text);
const expectStatus = (page, text) => expectText(page.getByRole("status"), text);
const expectMistakes = (page, text) => expectText(page.getByRole("region", { name: "Mistakes" }), text);
const expectNotice = (page, text) => expectText(page.locator(".notices"), text);
const report = (page) => page.frameLocator("iframe[title=Report]").locator("body");

async function write(page, text) {
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

const resultOf = async (page) => JSON.parse((await downloaded(page, "Download JSON")).text);

async function run(page) {
  await button(page, "Run").click();
  await expectStatus(page, /^Done/);
  return resultOf(page);
}

/** Drops a file on the editor, which must not take it for text. */
async function drop(page, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const held = new DataTransfer();
      held.items.add(new File([Uint8Array.from(bytes)], name));
      return held;
    },
    [name, [...Buffer.from(contents)]],
  );
  await editor(page).dispatchEvent("drop", { dataTransfer });
}

/** Two versions of V8 may round a power or a logarithm differently in its last bit. */
const nearly = (value) =>
  typeof value === "number"
    ? expect.closeTo(value, 7 - Math.log10(Math.abs(value) || 1))
    : Array.isArray(value)
      ? value.map(nearly)
      : value && typeof value === "object"
        ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, nearly(inner)]))
        : value;

describe.skipIf(!browserPath)("the playground, in Chromium under a sub-path", { timeout: 120_000 }, () => {
  const { visit, address, received } = siteVisitor();
  const open = (fragment = "", options = {}) => visit(`playground.html${fragment}`, options);

  test("the footing gives the command line's result, and its report can be read and downloaded", async () => {
    const page = await open();
    const [ours, theirs] = [await run(page), commandLine("run", "footing.yaml")];
    expect(ours.limitStates).toEqual(nearly(theirs.limitStates));
    expect(Object.keys(ours)).toEqual(Object.keys(theirs));
    await expectText(report(page), theirs.limitStates.bearing.beta.toFixed(2));
    expect(await page.locator("iframe").getAttribute("sandbox")).toBe("");

    await page.getByLabel("Report language").selectOption("ja");
    await expectText(report(page), "信頼性指標");
    expect(await downloaded(page, "Download report")).toEqual({
      name: "footing.html",
      text: expect.stringMatching(/^<!doctype html>[^]*信頼性指標/i),
    });
    expect(await downloaded(page, "Download CSV")).toEqual({
      name: expect.stringMatching(/^footing-.*\.csv$/),
      text: expect.stringMatching(/^\ufeff/),
    });
    expect((await downloaded(page, "Download study")).text).toBe(example("footing.yaml").toString());

    await write(page, MARGIN);
    await expectText(page.getByRole("region", { name: "Result" }), "This report is of an earlier run");
  });

  test("examples find their data files", async () => {
    const page = await open("#example=pile");
    await expectText(editor(page), "made-up-log.csv");
    await expectMistakes(page, "No mistakes found");
  });

  test("mistakes are marked at their lines, and go when they are mended", async () => {
    const page = await open();
    await write(page, MARGIN.replace("sd: 1", "sd: -1").replace("R - S", "R - 荷重"));
    await expectMistakes(page, /2 mistakes.*Line 2 variables.R.sd is -1.*Line 5 .*荷重/);
    const marks = await page
      .locator(".cm-lintRange-error")
      .evaluateAll((spans) =>
        spans.map((span) => [
          [...document.querySelectorAll(".cm-line")].indexOf(span.closest(".cm-line")) + 1,
          span.textContent,
        ]),
      );
    expect(marks).toEqual([
      [2, "-1"],
      [5, "荷重"],
    ]);

    await button(page, "Line 2").click();
    await page.keyboard.press("Delete");
    await expectMistakes(page, /^1 mistake\s*Line 5/);
    await button(page, "Run").click();
    await expectText(page.getByRole("alert"), "my-footing.yaml:5:");
  });

  test("a run with no answer says why", async () => {
    const page = await open(linkTo(MARGIN.replace("R - S", "sqrt(S) - 0.5")));
    await expectText(editor(page), "sqrt");
    await button(page, "Run").click();
    await expectText(page.getByRole("alert"), "NaN");
  });

  test("a dropped boring log is shown, starts a study, outlasts a reload and is sent nowhere", async () => {
    const page = await open();
    await drop(page, "柱状図 1.csv", example("data/made-up-log.csv"));
    await expectText(report(page), "made-up B-1");
    expect(await chooser(page).inputValue()).toBe("example:footing");
    await button(page, "Start a pile study").click();
    await expectText(editor(page), "Pile at made-up B-1");

    await page.reload();
    const { borehole, limitStates } = await run(page);
    expect([borehole.name, Object.keys(limitStates)]).toEqual(["made-up B-1", ["bearing", "sway"]]);

    await button(page, "Remove 柱状図 1.csv").click();
    await expectMistakes(page, "Drop 柱状図 1.csv on this page");
    expect(
      received.filter(({ url, method }) => method !== "GET" || decodeURI(url).includes("柱状図")),
    ).toEqual([]);
  });

  test("a dropped table of load tests gives the command line's factor, and starts a study", async () => {
    const page = await open();
    await drop(page, "tests.csv", example("data/made-up-load-tests.csv"));
    await expectStatus(page, /^Done/);
    const { phi } = commandLine("bias", "data/made-up-load-tests.csv");
    expect((await resultOf(page)).phi).toEqual(nearly(phi));
    await button(page, "Start a load-test study").click();
    await expectText(editor(page), "Resistance factor from tests.csv");
    expect((await run(page)).bias.phi).toEqual(nearly(phi));
  });

  test("a file that is not recognised says why, and a study in Shift_JIS opens", async () => {
    const page = await open();
    await drop(page, "notes.csv", "a,b\n1,2\n");
    await expectText(page.getByRole("alert"), /notes.csv was not recognised[^]*As load tests/);
    await drop(
      page,
      "old.yaml",
      Buffer.concat([Buffer.from("title: "), Buffer.from("89d78f64", "hex"), Buffer.from(`\r\n${MARGIN}`)]),
    );
    await expectText(editor(page), "title: 荷重");
    expect(await chooser(page).inputValue()).toBe("own:old");
  });

  const ENDLESS = `${MARGIN}analysis: { method: mcs, samples: 1e12 }\n`;

  test("a long run shows its progress, and Cancel gives the estimate so far", async () => {
    const page = await open();
    await write(page, ENDLESS);
    await button(page, "Run").click();
    await expectText(page.locator(".progress"), /evaluations · β ≈ 2\.1/);
    await button(page, "Cancel").click();
    await expectStatus(page, "Cancelled. The report holds the estimate so far");
    const { status, limitStates } = await resultOf(page);
    expect([status, limitStates.margin.beta]).toEqual(["interrupted", expect.closeTo(3 / Math.SQRT2, 1)]);
  });

  test("Cancel ends a worker that is too busy to answer, and the next run works", async () => {
    const page = await open();
    await write(page, ENDLESS);
    await expectMistakes(page, "No mistakes found");
    const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Run").click()]);
    await expectText(page.locator(".progress"), "evaluations");
    const closed = worker.waitForEvent("close");
    // A stand-in for a step that never yields.
    await worker.evaluate(() => {
      const post = postMessage;
      globalThis.postMessage = () => {
        post({ progress: { stage: "stuck" } });
        for (;;);
      };
    });
    await expectText(page.locator(".progress"), "stuck");
    await button(page, "Cancel").click();
    await expectStatus(page, /^Cancelled\.$/);
    await closed;
    await write(page, MARGIN);
    expect((await run(page)).limitStates.margin.beta).toBeCloseTo(3 / Math.SQRT2, 1);
  });

  test("edits outlast a reload, another example and a shared link", async () => {
    const page = await open();
    await write(page, `title: Mine\n${MARGIN}`);
    await page.reload();
    await expectText(editor(page), "title: Mine");
    await chooser(page).selectOption("example:footing");
    await expectText(editor(page), "Square footing on sand");
    await write(page, `title: Another\n${MARGIN}`);
    await page.goto(address(`playground.html${linkTo(`title: Theirs\n${MARGIN}`)}`));
    await expectText(editor(page), "title: Theirs");

    await page.reload();
    for (const [name, title] of Object.entries({
      "my-footing": "Mine",
      "my-footing-2": "Another",
      shared: "Theirs",
    })) {
      await chooser(page).selectOption(`own:${name}`);
      await expectText(editor(page), `title: ${title}`);
    }
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Delete").click();
    await page.reload();
    await chooser(page).waitFor();
    expect(await page.locator("optgroup").first().locator("option").allTextContents()).toEqual([
      "my-footing",
      "my-footing-2",
    ]);
  });

  test("a second tab follows the first's edits", async () => {
    const first = await open();
    await write(first, MARGIN);
    const second = await first.context().newPage();
    await second.goto(address("playground.html"));
    await write(second, `title: Later\n${MARGIN}`);
    await expectText(editor(first), "title: Later");
  });

  test("a shared link opens in another browser without running, and its text stays text", async () => {
    const title = "荷重 <img src=x onerror=alert(1)> {{ 1 + 1 }}";
    const text = `title: "${title}"\n${MARGIN}`;
    const sender = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
    await write(sender, text);
    await button(sender, "Share link").click();
    await expectNotice(sender, "The link is copied");
    const link = await sender.evaluate(() => navigator.clipboard.readText());
    expect(await sender.getByLabel("Link to this study").inputValue()).toBe(link);

    const page = await visit(link.slice(address("").length));
    await expectNotice(page, "has not been run");
    expect((await downloaded(page, "Download study")).text).toBe(text);
    expect(await page.getByRole("status").textContent()).toBe("");
    await run(page);
    await expectText(report(page), title);
  });

  test("a link that is cut short or too large is refused, and changes nothing", async () => {
    const page = await open();
    await write(page, MARGIN);
    for (const [fragment, notice] of [
      [linkTo(MARGIN).slice(0, -4), "damaged or cut short"],
      [linkTo("#".repeat(2e7)), "past the limit"],
      ["#study=%%%", "damaged or cut short"],
      [`#study=${"A".repeat(60_004)}`, "past the limit"],
      ["#example=constructor", "names no example"],
    ]) {
      await page.goto(address(`playground.html${fragment}`));
      await expectNotice(page, notice);
      expect(await chooser(page).inputValue()).toBe("own:my-footing");
    }
  });

  test("where the browser will not save, it says so and still runs", async () => {
    const page = await open("", {
      before: () => {
        const { setItem } = Storage.prototype;
        Storage.prototype.setItem = function (key, value) {
          if (key.startsWith("shinrai")) throw new DOMException("Full", "QuotaExceededError");
          setItem.call(this, key, value);
        };
      },
    });
    await write(page, MARGIN);
    await expectNotice(page, "not saved in this browser");
    expect((await run(page)).status).toBe("converged");
  });

  test("it can be worked by keyboard alone, and the editor is no trap", async () => {
    const page = await open();
    await editor(page).waitFor();
    async function tabTo(locator) {
      for (let presses = 0; !(await locator.evaluate((one) => one === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(25);
        await page.keyboard.press("Tab");
      }
    }
    await tabTo(chooser(page));
    await page.keyboard.type("fos");
    await expect.poll(() => chooser(page).inputValue()).toBe("example:fosm");
    await tabTo(editor(page));
    await page.keyboard.type("# mine");
    await page.keyboard.press("Enter");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expectStatus(page, /^Done/);
    await expectText(editor(page), /^# mine/);

    // Playwright starts to intercept the dialog in its own time, so it is asked well before the key is pressed.
    const opened = page.waitForEvent("filechooser");
    await tabTo(button(page, "Add files"));
    const [picker] = await Promise.all([opened, page.keyboard.press("Enter")]);
    await picker.setFiles(fileURLToPath(new URL("data/made-up-log.csv", examples)));
    await expectText(report(page), "made-up B-1");
    await tabTo(button(page, "Download report"));
    const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Space")]);
    expect(download.suggestedFilename()).toBe("made-up-log.html");
  });

  test("on a narrow screen nothing runs off the side, and the report comes into view", async () => {
    const page = await open("", { viewport: { width: 320, height: 640 } });
    await button(page, "Run").click();
    await expectStatus(page, /^Done/);
    await expect.poll(async () => (await page.locator("iframe").boundingBox()).y).toBeLessThan(400);
    await drop(page, `${"long-name-".repeat(8)}.csv`, example("data/made-up-log.csv"));
    await button(page, "Start a pile study").waitFor();
    expect(await overflows(page)).toBe(false);
  });
});
