/** @import { Draft, Entry } from "./drafts.js" */
/** @import { Session } from "./session.js" */
/** @import { Diagnostic, Gallery } from "./types.js" */
import { call, Failure } from "./api.js";
import { ask, download, page } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { GalleryList } from "./gallery.js";
import { announce } from "./messages.js";

/** @typedef {Draft & {table?: string, diagnostics: Diagnostic[]}} Opened */

/**
 * @typedef {Entry & Draft & {original: string | null}} Document `original` is the text that is
 *     safe elsewhere, or null if there is none
 */

/** @type {Entry} */
const FIRST = { kind: "design", name: "gray-to-binary:4" };
const TYPING_PAUSE = 250;

/** The open document: choosing it, editing it, and never losing the edit. */
export class Documents {
  /** Hears of each document that is opened, with its table if it has one. */
  onOpen = (/** @type {Entry} */ _entry, /** @type {string} */ _table) => {};
  #session;
  #editor = new Editor();
  #drafts;
  #gallery;
  /** @type {Document} */
  #open = { ...FIRST, fileName: "", text: "", version: "", original: "" };
  /** Whether the text is edited, and the browser had no room to keep it. */
  #atRisk = false;
  #timer = 0;
  #openings = 0;
  #loads = 0;

  /**
   * @param {Session} session
   * @param {Gallery} offers
   */
  constructor(session, offers) {
    this.#session = session;
    this.#drafts = new Drafts(offers.folder);
    this.#gallery = new GalleryList(offers, this.#drafts);
    this.#gallery.onChoice = (entry) => this.open(entry);
    this.#editor.onEdit = (text) => {
      this.#open.text = text;
      this.#remember();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#load(true), TYPING_PAUSE);
    };
    page.input("top").onchange = () => this.#load(true);
    page.button("save").onclick = () => this.save();
    page.button("save-as").onclick = () => this.#saveAs();
    page.button("revert").onclick = () => this.#revert();
    page.button("download").onclick = () =>
      download(this.#open.fileName.replace(/.*\//, ""), this.#open.text);
    addEventListener("beforeunload", (event) => this.#atRisk && event.preventDefault());
    addEventListener("focus", () => this.#catchUp().catch(Failure.diagnosticsOf));
  }

  /** Opens what was open before a reload, or else a Gray converter. */
  start() {
    return this.open(this.#drafts.lastOpen ?? FIRST).catch(() => this.open(FIRST));
  }

  /**
   * Opens an entry, with its draft if it has one.
   * @param {Entry} entry
   * @param {Opened} [content] a dropped file's, which the server does not have
   */
  async open(entry, content) {
    if (!(await this.#mayLeave())) {
      this.#gallery.show(this.#open);
      return;
    }
    const opening = ++this.#openings;
    const draft = content ?? this.#drafts.get(entry);
    /** @type {Opened | null} */
    let stored = null;
    try {
      stored = entry.kind === "dropped" && draft ? null : await call("open", entry);
    } catch (thrown) {
      if (!draft) {
        this.#gallery.show(this.#open);
        throw thrown;
      }
    }
    const shown = draft ?? stored;
    if (shown && opening === this.#openings) {
      const { fileName, text, version } = shown;
      this.#open = { ...entry, fileName, text, version, original: stored?.text ?? null };
      this.#editor.open(fileName, text);
      page.input("top").value = "";
      announce((content ?? stored)?.diagnostics ?? []);
      this.#entered();
      this.onOpen(entry, stored?.table ?? "");
      await this.#load(false);
    }
  }

  /**
   * Opens a file from outside the served folder.
   * @param {Opened} content
   */
  async openDropped(content) {
    /** @type {Entry} */
    const entry = { kind: "dropped", name: content.fileName };
    const earlier = this.#drafts.get(entry);
    const question = `This browser holds a different ${entry.name}, which is saved nowhere else.`;
    if (!earlier || earlier.text === content.text || (await ask(question, "Replace it")) !== null) {
      await this.open(entry, content);
    }
  }

  save() {
    const { kind, name, version } = this.#open;
    return kind === "file" ? this.#write(name, version) : this.#saveAs();
  }

  async #saveAs() {
    const name = await ask("Save in the served folder as:", "Save", this.#open.fileName);
    const { kind, name: own, version } = this.#open;
    if (name) {
      await this.#write(name, kind === "file" && name === own ? version : "");
    }
  }

  /**
   * @param {string} name
   * @param {string} expected the version that the user has seen
   * @returns {Promise<void>}
   */
  async #write(name, expected) {
    const document = this.#open;
    const text = document.text;
    /** @type {{saved: boolean, version: string}} */
    const { saved, version } = await call("save", { name, text, version: expected });
    if (!saved) {
      const news = !expected
        ? "exists already"
        : `${version ? "has changed" : "was deleted"} on disk since you opened it`;
      const agreed = await ask(`${name} ${news}.`, version ? "Overwrite it" : "Save it again");
      return agreed === null ? undefined : this.#write(name, version);
    }
    announce([]);
    if (document === this.#open) {
      this.#drafts.set(document, null);
      Object.assign(document, { kind: "file", name, fileName: name, version, original: text });
      this.#editor.rename(name);
      this.#entered();
      await Promise.all([this.#listFiles(), this.#load(true)]);
    }
  }

  async #revert() {
    const { kind, name, text, original } = this.#open;
    if (text === original || (await ask(`Drop your edits of ${name}?`, "Drop them")) !== null) {
      this.#drafts.set(this.#open, null);
      this.#atRisk = false;
      await this.open(original === null ? FIRST : { kind, name });
    }
  }

  async #mayLeave() {
    const question = "This text is too large for the browser to keep, and is not saved.";
    return !this.#atRisk || (await ask(question, "Leave it")) !== null;
  }

  #entered() {
    this.#drafts.lastOpen = this.#open;
    page.box("file-name").textContent = this.#open.fileName;
    window.document.title = `${this.#open.fileName} - gatelab`;
    this.#remember();
  }

  #remember() {
    const { kind, fileName, text, version, original } = this.#open;
    const edited = text !== original;
    const kept = this.#drafts.set(this.#open, edited ? { fileName, text, version } : null);
    this.#atRisk = !kept;
    const unsaved = kept ? "Not saved; this browser keeps it" : "Not saved, and too large to keep";
    page.box("saved").textContent = edited ? unsaved : kind === "file" ? "Saved" : "";
    this.#gallery.show(this.#open);
  }

  async #listFiles() {
    /** @type {Gallery} */
    const offers = await call("gallery");
    // Building the list anew would close it under the pointer.
    if (JSON.stringify(offers) !== JSON.stringify(this.#gallery.offers)) {
      this.#gallery.offers = offers;
      this.#gallery.show(this.#open);
    }
  }

  /** Follows what the user did in other windows. A file that is edited here is left alone. */
  async #catchUp() {
    const document = this.#open;
    await this.#listFiles();
    if (document.kind === "file") {
      /** @type {Opened} */
      const { text, version } = await call("open", { kind: "file", name: document.name });
      const untouched = document === this.#open && document.text === document.original;
      if (untouched && version !== document.version) {
        Object.assign(document, { text, version, original: text });
        this.#editor.open(document.fileName, text);
        await this.#load(true);
      }
    }
  }

  /** @param {boolean} isEdit */
  async #load(isEdit) {
    clearTimeout(this.#timer);
    const load = ++this.#loads;
    const { kind, fileName, text } = this.#open;
    const source = { fileName, text, inFolder: kind === "file", top: page.input("top").value };
    const diagnostics = await this.#session
      .load(source, isEdit)
      .then((circuit) => circuit.diagnostics, Failure.diagnosticsOf);
    if (load === this.#loads) {
      const broken = diagnostics.some((diagnostic) => diagnostic.severity === "error");
      this.#editor.mark(diagnostics);
      page.box("stale").hidden = !(broken && this.#session.circuit);
    }
  }
}
