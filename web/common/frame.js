// What every page has: a title, a row of tabs, a few words about the view, and the view.
import { button, clamp, html, refill } from "./dom.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {() => void} [update] Called once it is on the page, and whenever the selection changes.
 * @property {boolean} [borrowsSelection] It moves the selection as it steps.
 * @property {(event: KeyboardEvent) => void} [onKey] Gets the keys that nothing else has taken.
 */

/** @typedef {{id: string, key?: string, title: string, intro: string, make: () => View}} Tab Those with no key are numbered. */

/**
 * @typedef {object} Contents
 * @property {string} path Of the file that the page is about.
 * @property {Tab[]} tabs
 * @property {HTMLElement} [side] What stays beside every view.
 * @property {HTMLElement} [bar] What stays above it.
 * @property {() => void} [onOpen] Called when a tab has been opened, before its view is updated.
 * @property {() => void} [onEscape]
 */

/**
 * Starts an explain page, whose recording is in its HTML and whose address names the view.
 * @param {(frame: Frame, recorded: any, view: string) => unknown} show
 */
export function showRecording(show) {
  const frame = new Frame("duet explain");
  frame.onOpen = ({ id }) => {
    if (location.hash !== `#${id}`) history.replaceState(null, "", `#${id}`);
  };
  addEventListener("hashchange", () => frame.open(location.hash.slice(1)));
  const recorded = JSON.parse(document.getElementById("recording")?.textContent ?? "");
  show(frame, recorded, location.hash.slice(1));
}

/** @param {EventTarget | null} target */
function takesKeys(target) {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("select, textarea, input[type=text], .cm-editor *"))
  );
}

function themeButton() {
  const isDark = () =>
    document.documentElement.dataset.theme
      ? document.documentElement.dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
  const click = () => {
    document.documentElement.dataset.theme = isDark() ? "light" : "dark";
  };
  const label = "Light or dark";
  return button("", click, { class: "theme", "aria-label": label, title: label });
}

function largeTypeButton() {
  const toggle = button(
    "A+",
    () => {
      toggle.setAttribute("aria-pressed", `${document.documentElement.classList.toggle("large")}`);
      dispatchEvent(new Event("resize"));
    },
    { class: "type", "aria-label": "Large type", "aria-pressed": false, title: "Large type (L)" },
  );
  return toggle;
}

export class Frame {
  /** @type {Map<Tab, View>} Each is made when it is first opened. */
  #views = new Map();
  /** @type {View | undefined} */
  view;
  /** @type {Contents} */
  #contents = { path: "", tabs: [] };
  /** @type {Tab[]} */
  tabs = [];
  /** @type {Tab | undefined} */
  tab;
  /** @type {string[]} */
  keys = [];
  /** @type {HTMLElement[]} */
  buttons = [];
  /** @type {(tab: Tab) => void} For whoever owns the frame, whatever its contents. */
  onOpen = () => {};

  /**
   * @param {string} product For the window's title.
   * @param {{tools?: HTMLElement, banner?: HTMLElement, editor?: HTMLElement}} fixed These stay
   *     when the contents change, and so keep the focus.
   */
  constructor(product, { tools, banner, editor } = {}) {
    this.product = product;
    this.title = html("h1");
    this.largeType = largeTypeButton();
    this.strip = html("nav", { role: "tablist", "aria-label": "Views" });
    this.strip.addEventListener("keydown", (event) => this.#onTabKey(event));
    // A click leaves the focus off the tabs, so that the arrows and the space bar work the view.
    this.strip.addEventListener("mousedown", (event) => {
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    });
    this.intro = html("p", "intro");
    this.side = html("div", "slot");
    this.bar = html("div", "slot");
    this.stage = html("div", { id: "stage", role: "tabpanel" });
    this.stage.addEventListener("click", (event) => {
      const link = event.target instanceof Element && event.target.closest("a[href^='#']");
      if (!(link instanceof HTMLAnchorElement)) return;
      event.preventDefault();
      this.open(link.hash.slice(1));
    });
    const main = html(
      "main",
      {},
      html("aside", {}, editor, this.side),
      html("div", "column", this.bar, this.stage),
    );
    document.body.append(
      html("header", "masthead", this.title, tools, this.strip, this.largeType, themeButton()),
      banner ?? "",
      this.intro,
      main,
    );
    document.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /**
   * @param {Contents} contents
   * @param {string} view The id of the tab to open.
   */
  show(contents, view) {
    const { path, tabs, side, bar } = (this.#contents = contents);
    const name = path.slice(path.lastIndexOf("/") + 1);
    document.title = `${name} · ${this.product}`;
    this.title.title = path;
    refill(this.title, html("span", {}, "duet"), name);
    this.tabs = tabs;
    let number = 0;
    this.keys = tabs.map(({ key }) => key ?? String(++number));
    this.buttons = tabs.map(({ id, title }, i) =>
      button(
        [html("span", { class: "number", "aria-hidden": true }, this.keys[i].toUpperCase()), title],
        () => this.open(id),
        {
          role: "tab",
          id: `tab-${id}`,
          "aria-controls": "stage",
          "aria-keyshortcuts": this.keys[i],
        },
      ),
    );
    refill(this.strip, this.buttons);
    refill(this.side, side);
    refill(this.bar, bar);
    this.#views.clear();
    this.open(view);
  }

  /** @param {string} id An unknown one means the first tab. */
  open(id) {
    const tab = (this.tab = this.tabs.find((one) => one.id === id) ?? this.tabs[0]);
    this.buttons.forEach((one, i) => {
      one.setAttribute("aria-selected", String(this.tabs[i] === tab));
      one.tabIndex = this.tabs[i] === tab ? 0 : -1;
    });
    this.intro.textContent = tab.intro;
    this.view = this.#views.get(tab) ?? tab.make();
    this.#views.set(tab, this.view);
    this.stage.setAttribute("aria-labelledby", `tab-${tab.id}`);
    if (this.view.element.parentNode !== this.stage) refill(this.stage, this.view.element);
    this.#contents.onOpen?.();
    this.view.update?.();
    this.onOpen(tab);
  }

  /** Makes every view afresh. */
  rebuild() {
    this.#views.clear();
    this.open(this.tab?.id ?? "");
  }

  /** @param {KeyboardEvent} event */
  #onTabKey(event) {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    event.preventDefault();
    const step = event.key === "ArrowLeft" ? -1 : 1;
    const index = clamp(
      this.tabs.findIndex((tab) => tab === this.tab) + step,
      0,
      this.tabs.length - 1,
    );
    this.open(this.tabs[index].id);
    this.buttons[index].focus();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (takesKeys(event.target)) return;
    const key = event.key.toLowerCase();
    const tab = this.tabs[this.keys.indexOf(key)];
    const shrink = document.querySelector(".maximised > header > .maximise");
    if (shrink instanceof HTMLElement && (tab || key === "escape")) {
      shrink.click();
      event.preventDefault();
    }
    if (tab) this.open(tab.id);
    else if (key === "l") this.largeType.click();
    else if (key === "escape" && !event.defaultPrevented) this.#contents.onEscape?.();
    else this.view?.onKey?.(event);
  }
}
