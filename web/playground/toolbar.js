// The controls at the top of the playground, and the banner under them.
import catalogue from "duet:catalogue";
import { button, html, refill } from "../common/dom.js";
import { loadDraft, storedDrafts } from "./storage.js";
import { KINDS, KIND_NAMES } from "./work.js";

/** @typedef {import("./storage.js").Draft} Draft */

/**
 * @typedef {object} Actions
 * @property {(kind: import("./work.js").Kind) => void} switchKind
 * @property {() => void} openBlank
 * @property {(entry: import("./work.js").CatalogueEntry) => void} openEntry
 * @property {(draft: Draft) => void} openStored
 * @property {(file: File) => void} openFile
 * @property {() => void} save
 * @property {() => void} share
 * @property {() => void} remove
 */

/** @param {Draft} draft */
function menuText({ work, savedAt = 0, isFromLink }) {
  const time = new Date(savedAt).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return `${work.name}, ${time}${isFromLink ? ", from a link" : ""}`;
}

export class Toolbar {
  /** @param {Actions} actions */
  constructor(actions) {
    this.kinds = KIND_NAMES.map((kind) =>
      button(KINDS[kind].title, () => actions.switchKind(kind)),
    );
    this.stored = html("optgroup", { label: "Your work" });
    const groups = [...Map.groupBy(catalogue.keys(), (index) => catalogue[index].group)].map(
      ([label, indices]) =>
        html(
          "optgroup",
          { label },
          indices.map((index) =>
            html("option", { value: `entry ${index}` }, catalogue[index].title),
          ),
        ),
    );
    const choose = () => {
      const [source, key] = menu.value.split(" ");
      const draft = source === "stored" && loadDraft(key);
      if (draft) actions.openStored(draft);
      else if (source === "entry") actions.openEntry(catalogue[Number(key)]);
      else if (source === "blank") actions.openBlank();
    };
    /** @type {HTMLSelectElement} */
    const menu = html(
      "select",
      {
        "aria-label": "Examples, lessons and your work",
        change: choose,
        focus: () => this.#listStored(), // which another tab may have added to
        blur: () => (menu.value = ""), // and not sooner, for the arrow keys go on from the choice
      },
      html("option", { value: "" }, "Examples and lessons"),
      html("option", { value: "blank" }, "An empty page"),
      this.stored,
      groups,
    );
    this.menu = menu;
    /** @type {HTMLInputElement} */
    const chooser = html("input", {
      type: "file",
      hidden: true,
      change: () => {
        if (chooser.files?.[0]) actions.openFile(chooser.files[0]);
        chooser.value = "";
      },
    });
    this.removeButton = button("Delete", actions.remove, { title: "Delete it from this browser" });
    this.element = html(
      "div",
      "bar toolbar",
      html("div", { class: "switcher", role: "group", "aria-label": "Subject" }, this.kinds),
      menu,
      chooser,
      button("Open", () => chooser.click(), { title: "Open a file" }),
      button("Save", actions.save, { title: "Save to a file (Ctrl+S)" }),
      button("Share", actions.share, { title: "Make a link to this" }),
      this.removeButton,
    );
    this.banner = html("div", { class: "banner", role: "status", hidden: true });
  }

  #listStored() {
    const { value } = this.menu;
    const drafts = storedDrafts().sort((one, other) => `${other.id}`.localeCompare(`${one.id}`));
    this.stored.hidden = drafts.length === 0;
    refill(
      this.stored,
      drafts.map((draft) => html("option", { value: `stored ${draft.id}` }, menuText(draft))),
    );
    this.menu.value = value;
  }

  /** @param {Draft} draft */
  update({ work, id }) {
    this.kinds.forEach((one, i) =>
      one.setAttribute("aria-pressed", `${KIND_NAMES[i] === work.kind}`),
    );
    this.removeButton.disabled = !id;
    this.#listStored();
  }

  /** @param {Content[]} content With none, the banner goes. */
  announce(...content) {
    this.banner.hidden = !content.some(Boolean);
    const close = button("×", () => this.announce(), { "aria-label": "Close this message" });
    refill(this.banner, html("p", {}, ...content), close);
  }
}
