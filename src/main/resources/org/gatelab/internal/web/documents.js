/** @import { Draft, Entry } from "./drafts.js" */
/** @import { Session } from "./session.js" */
/** @import { Diagnostic, Gallery } from "./types.js" */
import { Code, call, Failure } from "./api.js";
import { ask, download, page } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { GalleryList } from "./gallery.js";
import { Libraries } from "./libraries.js";
import { announce } from "./messages.js";
import { Queue } from "./queue.js";
import { checkSaving } from "./saving.js";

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
  #libraries;
  /** @type {Document} */
  #open = { ...FIRST, fileName: "", text: "", version: "", original: "" };
  /** Whether the text is edited, and the browser had no room to keep it. */
  #atRisk = false;
  #timer = 0;
  #openings = 0;
  #loads = 0;
  /** Whether the text could not be loaded. */
  #broken = false;
  /** Saves and reads of the disk take turns, so that a save is not mistaken for an outside change. */
  #diskWork = new Queue();

  /**
   * @param {Session} session
   * @param {Gallery} offers
   */
  constructor(session, offers) {
    this.#session = session;
    this.#drafts = new Drafts(offers.folder);
    this.#gallery = new GalleryList(offers, this.#drafts);
    this.#gallery.onChoice = (entry) => this.open(entry);
    this.#libraries = new Libraries(this.#drafts);
    this.#libraries.onChange = () => this.#load(true);
    this.#editor.onEdit = (text) => {
      this.#open.text = text;
      this.#remember();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#load(true), TYPING_PAUSE);
    };
    session.on("outdated", () => this.#load(true));
    page.input("top").onchange = () => this.#load(true);
    page.button("save").onclick = () => this.save();
    page.button("save-as").onclick = () => this.#diskWork.add(() => this.#saveAs());
    page.button("revert").onclick = () => this.#revert();
    page.button("download").onclick = () =>
      download(this.#open.fileName.replace(/.*\//, ""), this.#open.text);
    addEventListener("beforeunload", (event) => this.#atRisk && event.preventDefault());
    addEventListener("focus", () =>
      this.#diskWork.add(() => this.#catchUp()).catch(Failure.diagnosticsOf),
    );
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
    const draft = () => content ?? this.#drafts.get(entry);
    /** @type {Opened | null} */
    let stored = null;
    try {
      stored = entry.kind === "dropped" && draft() ? null : await call("open", entry);
    } catch (thrown) {
      if (!draft() && opening === this.#openings) {
        this.#gallery.show(this.#open);
        throw thrown;
      }
    }
    const edited = draft();
    const shown = edited && edited.text !== stored?.text ? edited : stored;
    if (shown && opening === this.#openings) {
      const { fileName, text, version } = shown;
      this.#open = { ...entry, fileName, text, version, original: stored?.text ?? null };
      this.#editor.open(fileName, text);
      page.input("top").value = "";
      this.#libraries.names = this.#drafts.libraries(entry);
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
    const document = this.#open;
    return this.#diskWork.add(async () => {
      if (document === this.#open) {
        const { kind, name, version } = document;
        await (kind === "file" ? this.#write(name, version) : this.#saveAs());
      }
    });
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
    checkSaving(name, text);
    /** @type {{saved: boolean, version: string}} */
    const { saved, version } = await call("save", { name, text, version: expected });
    if (!saved) {
      const edits = this.#drafts.get({ kind: "file", name }) ? ", and has unsaved edits here" : "";
      const news = !expected
        ? `exists already${edits}`
        : `${version ? "has changed" : "was deleted"} on disk since you opened it`;
      const agreed = await ask(`${name} ${news}.`, version ? "Overwrite it" : "Save it again");
      return agreed === null ? undefined : this.#write(name, version);
    }
    announce([]);
    if (document === this.#open) {
      this.#drafts.set(document, null);
      Object.assign(document, { kind: "file", name, fileName: name, version, original: text });
      this.#editor.rename(name);
      this.#drafts.setLibraries(document, this.#libraries.names);
      this.#entered();
      await Promise.all([this.#listFiles(), this.#load(true)]);
    }
  }

  async #revert() {
    const document = this.#open;
    const { kind, name, text, original } = document;
    const answer =
      original === null
        ? ask(`${name} is saved nowhere else. Remove it from this browser?`, "Remove it")
        : text === original || ask(`Drop your edits of ${name}?`, "Drop them");
    if ((await answer) !== null) {
      const entry = original === null ? FIRST : { kind, name };
      // If there is nothing to go back to after all, the draft stays.
      await call("open", entry);
      this.#drafts.set(document, null);
      this.#atRisk = false;
      await this.open(entry);
    }
  }

  async #mayLeave() {
    const question = "The browser has no room to keep this text, and it is not saved.";
    return !this.#atRisk || (await ask(question, "Leave it")) !== null;
  }

  #entered() {
    this.#drafts.lastOpen = this.#open;
    this.#libraries.show(this.#open, this.#gallery.offers);
    page.box("file-name").textContent = this.#open.fileName;
    window.document.title = `${this.#open.fileName} - gatelab`;
    this.#remember();
  }

  #remember() {
    const { kind, fileName, text, version, original } = this.#open;
    const edited = text !== original;
    const kept = this.#drafts.set(this.#open, edited ? { fileName, text, version } : null);
    this.#atRisk = !kept;
    const unsaved = kept
      ? "Not saved; this browser keeps it"
      : "Not saved; this browser has no room for it";
    page.box("saved").textContent = edited ? unsaved : kind === "file" ? "Saved" : "";
    this.#gallery.show(this.#open);
  }

  async #listFiles() {
    /** @type {Gallery} */
    const offers = await call("gallery");
    // Building the list anew would close it under the pointer.
    if (JSON.stringify(offers) !== JSON.stringify(this.#gallery.offers)) {
      this.#gallery.offers = offers;
      this.#libraries.show(this.#open, offers);
      this.#gallery.show(this.#open);
    }
  }

  /** Follows what the user did in other windows: to the folder, the file, or the files it uses. */
  async #catchUp() {
    const document = this.#open;
    const before = document.text;
    await this.#listFiles();
    if (document.kind === "file") {
      const stored = await onDisk(document.name);
      if (document === this.#open) {
        this.#follow(stored);
      }
    }
    const mayDiffer =
      document.text !== before || this.#broken || this.#session.circuit?.partsVersion;
    if (document === this.#open && mayDiffer) {
      // A save need not wait for this.
      this.#load(true);
    }
  }

  /**
   * Shows the file as it is now. A text that is edited here, or whose file is gone, is a draft.
   * @param {Opened | null} stored
   */
  #follow(stored) {
    const document = this.#open;
    if (stored && [document.original, stored.text].includes(document.text)) {
      if (stored.text !== document.text) {
        this.#editor.open(document.fileName, stored.text);
      }
      Object.assign(document, { text: stored.text, version: stored.version });
    }
    if (document.original !== (stored?.text ?? null)) {
      document.original = stored?.text ?? null;
      this.#remember();
    }
  }

  /** @param {boolean} isEdit */
  async #load(isEdit) {
    clearTimeout(this.#timer);
    const load = ++this.#loads;
    const { kind, fileName, text } = this.#open;
    const top = page.input("top").value;
    const libraries = this.#libraries.names;
    const source = { fileName, text, inFolder: kind === "file", top, libraries };
    page.box("stage").ariaBusy = "true";
    document.body.classList.add("loading");
    const diagnostics = await this.#session.load(source, isEdit).catch(Failure.diagnosticsOf);
    if (load === this.#loads) {
      page.box("stage").ariaBusy = "false";
      document.body.classList.remove("loading");
      this.#broken = diagnostics.some((diagnostic) => diagnostic.severity === "error");
      this.#editor.mark(diagnostics);
      const stale = this.#broken && this.#session.circuit !== null;
      page.box("stale").hidden = !stale;
      document.body.classList.toggle("stale", stale);
    }
  }
}

/**
 * A file of the served folder, or null if it or its folder is gone.
 * @param {string} name
 * @returns {Promise<Opened | null>}
 */
async function onDisk(name) {
  try {
    return await call("open", { kind: "file", name });
  } catch (thrown) {
    if (Failure.is(thrown, Code.NO_SUCH_FILE, Code.OUTSIDE_FOLDER)) {
      return null;
    }
    throw thrown;
  }
}
