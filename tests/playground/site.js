// Serves the site under a path of its own, and drives it in a browser as a user would.
import assert from "node:assert/strict";
import { serveSite } from "../../web/site/server.js";
import { onPath, playwright } from "../web/browser.js";

export async function launchSite(browserName = "chromium") {
  const { address, server } = await serveSite(0, "/some/course/");
  const browser = await (browserName === "chromium"
    ? playwright.chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium") })
    : // After 1.64, Playwright needs a newer Firefox than Debian has.
      playwright.firefox.launch({
        channel: "moz-firefox",
        executablePath: process.env.FIREFOX ?? onPath("firefox-esr") ?? onPath("firefox"),
      }));
  return {
    address,
    // Someone who has never been to the site.
    visitor: async (settings = {}) =>
      new Visitor(
        await browser.newContext({ viewport: { width: 1280, height: 720 }, ...settings }),
        address,
      ),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

class Visitor {
  complaints = [];

  constructor(context, address) {
    Object.assign(this, { context, address });
    context.setDefaultTimeout(30_000);
    context.on("weberror", (error) => this.complaints.push(error.error().stack));
    context.on("console", (message) => this.complaints.push(message.text()));
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(address) && !/^(data|blob):/.test(url)) this.complaints.push(url);
    });
  }

  // In a new tab.
  async open(link = "") {
    this.page = await this.context.newPage();
    await this.page.goto(new URL(link, this.address).href);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async settled() {
    await this.page.locator("#stage > *").waitFor();
    await this.page.getByText("Loading…").first().waitFor({ state: "detached" });
  }

  // Waits until the element has the text.
  sees(selector, text) {
    return this.page.locator(selector, { hasText: text }).first().waitFor();
  }

  click(name, role = "button") {
    return this.page.getByRole(role, { name, exact: true }).click();
  }

  choose(label) {
    return this.page.getByLabel("Examples, lessons and your work").selectOption({ label });
  }

  async write(text) {
    await this.page.locator(".cm-content").focus();
    await this.page.keyboard.press("Control+a");
    await this.paste(text);
  }

  paste(text) {
    return this.page.locator(".cm-content").evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      // Firefox drops the data that is given to the constructor of a ClipboardEvent.
      editor.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
    }, text);
  }

  // Of a short text: the editor draws only what is near the window.
  async text() {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  async answer(line) {
    await this.page.getByLabel("A line of input").fill(line);
    await this.page.keyboard.press("Enter");
  }

  async share() {
    await this.click("Share");
    return this.page.getByLabel("Link", { exact: true }).inputValue();
  }

  // Fails if a page has logged anything, thrown anything or asked another origin for anything.
  async leave() {
    await this.context.close();
    assert.deepEqual(this.complaints, []);
  }
}
