// What both kinds of page have: a title, a row of tabs, a few words about the view, and the view.
import { button, clamp, html, refill } from "./dom.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {() => void} [update] Called once it is on the page, and whenever the selection changes.
 * @property {boolean} [borrowsSelection] It moves the selection as it steps.
 * @property {(event: KeyboardEvent) => void} [onKey] Gets the keys that nothing else has taken.
 */

/** @typedef {{id: string, key?: string, title: string, intro: string, make: () => View}} Tab Those with no key are numbered. */

/** What the compiler recorded. */
export function readRecording() {
  return JSON.parse(document.getElementById("recording")?.textContent ?? "");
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
  /** Called when another tab has been opened. */
  onOpen = () => {};

  /**
   * @param {string} path Of the file that the page is about.
   * @param {Tab[]} tabs
   * @param {HTMLElement} side What stays beside every view.
   * @param {HTMLElement} [bar] What stays above it.
   */
  constructor(path, tabs, side, bar) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    document.title = `${name} · duet explain`;
    this.tabs = tabs;
    this.tab = tabs[0];
    let number = 0;
    this.keys = tabs.map(({ key }) => key ?? String(++number));
    this.largeType = largeTypeButton();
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
    const strip = html("nav", { role: "tablist", "aria-label": "Views" }, this.buttons);
    strip.addEventListener("keydown", (event) => this.#onTabKey(event));
    // A click leaves the focus off the tabs, so that the arrows and the space bar work the view.
    strip.addEventListener("mousedown", (event) => {
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    });
    this.intro = html("p", "intro");
    this.stage = html("div", { id: "stage", role: "tabpanel" });
    document.body.append(
      html(
        "header",
        "masthead",
        html("h1", { title: path }, html("span", {}, "duet"), name),
        strip,
        this.largeType,
        themeButton(),
      ),
      this.intro,
      html("main", {}, html("aside", {}, side), html("div", "column", bar, this.stage)),
    );
    document.addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("hashchange", () => this.open(location.hash.slice(1)));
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
    refill(this.stage, this.view.element);
    if (location.hash !== `#${tab.id}`) history.replaceState(null, "", `#${tab.id}`);
    this.onOpen();
    this.view.update?.();
  }

  /** Makes every view afresh. */
  rebuild() {
    this.#views.clear();
    this.open(this.tab.id);
  }

  /** @param {KeyboardEvent} event */
  #onTabKey(event) {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    event.preventDefault();
    const step = event.key === "ArrowLeft" ? -1 : 1;
    const index = clamp(this.tabs.indexOf(this.tab) + step, 0, this.tabs.length - 1);
    this.open(this.tabs[index].id);
    this.buttons[index].focus();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof HTMLSelectElement) return;
    const key = event.key.toLowerCase();
    const tab = this.tabs[this.keys.indexOf(key)];
    const shrink = document.querySelector(".maximised > header > .maximise");
    if (shrink instanceof HTMLElement && (tab || key === "escape")) {
      shrink.click();
      event.preventDefault();
    }
    if (tab) this.open(tab.id);
    else if (key === "l") this.largeType.click();
    else this.view?.onKey?.(event);
  }
}
