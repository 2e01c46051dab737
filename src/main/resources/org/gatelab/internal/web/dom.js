/** @import { Design } from "./types.js" */

// Text reaches the page as text nodes only. The only markup that is parsed is the server's SVG.

/**
 * An element that index.html is known to hold.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`the page has no ${type.name} #${id}`);
  }
  return found;
}

/** Finds elements by id, each function for one type. */
export const page = {
  box: (/** @type {string} */ id) => find(id, HTMLElement),
  button: (/** @type {string} */ id) => find(id, HTMLButtonElement),
  input: (/** @type {string} */ id) => find(id, HTMLInputElement),
  select: (/** @type {string} */ id) => find(id, HTMLSelectElement),
  area: (/** @type {string} */ id) => find(id, HTMLTextAreaElement),
  dialog: (/** @type {string} */ id) => find(id, HTMLDialogElement),
};

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {string} [className]
 */
export function button(text, onclick, className = "") {
  return make("button", { type: "button", onclick, className }, text);
}

/**
 * @param {string} markup
 * @returns {SVGSVGElement}
 */
export function picture(markup) {
  const root = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  if (!(root instanceof SVGSVGElement)) {
    throw new TypeError("the server sent a broken picture");
  }
  return document.adoptNode(root);
}

/**
 * @param {number} number
 * @param {string} noun
 * @param {string} [plural]
 */
export function count(number, noun, plural = `${noun}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;
}

/**
 * The width in a field, which is first made a whole number from `least` to `most`.
 * @param {HTMLInputElement} field
 * @param {number} most
 * @param {number} [least]
 */
export function widthIn(field, most, least = 1) {
  field.max = String(most);
  field.value = String(Math.max(least, Math.min(most, Math.round(Number(field.value)))));
  return field.value;
}

/**
 * A design as `NAME:BITS`, with the width in a field. One of a fixed width leaves the field alone.
 * @param {Design} design
 * @param {HTMLInputElement} field
 */
export function atWidth({ name, minBits, maxBits }, field) {
  return `${name}:${maxBits === 1 ? 1 : widthIn(field, maxBits, minBits)}`;
}

/**
 * Hands text to the browser as a file.
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Asks a question, and gives the answer, or null if it is declined.
 * @param {string} question
 * @param {string} yes the label of the button that agrees
 * @param {string} [suggestion] the start of a text, if one is wanted
 * @returns {Promise<string | null>}
 */
export function ask(question, yes, suggestion) {
  const dialog = page.dialog("question");
  const input = page.input("question-input");
  page.box("question-text").textContent = question;
  page.box("question-yes").textContent = yes;
  input.hidden = suggestion === undefined;
  input.value = suggestion ?? "";
  dialog.returnValue = "no";
  dialog.showModal();
  // A stray Enter must not agree to a loss.
  (input.hidden ? page.box("question-no") : input).focus();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "yes" ? input.value.trim() : null);
  });
}
