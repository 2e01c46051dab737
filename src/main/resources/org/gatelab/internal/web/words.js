// How the value of a bus is written and typed. Writing follows the server's class WordText.

const MAX_BINARY_BITS = 8;
const MAX_LENGTH = 18;

/**
 * A word as a wire shows it: in binary, or in hexadecimal if it is long.
 * @param {string} word
 */
export function wordText(word) {
  if (word.length <= MAX_BINARY_BITS) {
    return word;
  }
  const text = `0x${hexText(word)}`;
  return text.length <= MAX_LENGTH ? text : `${text.slice(0, 9)}…${text.slice(-7)}`;
}

/**
 * The hexadecimal digits of a word of any width.
 * @param {string} word
 */
export function hexText(word) {
  let digits = "";
  for (let end = word.length; end > 0; end -= 4) {
    const nibble = word.slice(Math.max(0, end - 4), end);
    const known = /^[01]+$/.test(nibble) ? Number.parseInt(nibble, 2).toString(16) : "X";
    digits = (/^z+$/.test(nibble) ? "Z" : known) + digits;
  }
  return digits;
}

/**
 * The class by which a schematic styles a net or a bus with this value.
 * @param {string} word
 */
export function wordClass(word) {
  if (word.length === 1) {
    return `v${word}`;
  }
  return word.includes("x") ? "vx" : /^z+$/.test(word) ? "vz" : "vw";
}

/**
 * The bits that a typed text stands for, or null if it does not fit. A text with a digit for each
 * bit is always binary, even `0x1`. Plain digits are decimal only if they cannot be binary.
 * @param {string} typed
 * @param {number} width
 */
export function parseWord(typed, width) {
  const text = typed.trim().toLowerCase();
  if (/^[01xz]+$/.test(text) && text.length === width) {
    return text;
  } else if (/^[0xz]$/.test(text)) {
    return text.repeat(width);
  } else if (!/^(0x[0-9a-f]+|[0-9]*[2-9][0-9]*)$/.test(text)) {
    return null;
  }
  const bits = BigInt(text).toString(2);
  return bits.length <= width ? bits.padStart(width, "0") : null;
}
