// The shapes of the server's answers. A row is a string of 0, 1, x, z and C, one for each bit.

/**
 * @typedef {object} Diagnostic
 * @property {"error" | "warning" | "note"} severity
 * @property {string} code
 * @property {string} file
 * @property {number} line 0 if it has none
 * @property {number} column
 * @property {string} message
 * @property {string} hint
 */

/** @typedef {{file: string, line: number, column: number}} Place where something is written */

/**
 * @typedef {object} Port
 * @property {string} name
 * @property {number} offset where its first bit stands in a row
 * @property {string[]} bits their names, the most significant first
 * @property {number[]} nets
 * @property {boolean} bidirectional whether it is an input that the circuit can drive too
 */

/**
 * @typedef {object} Circuit
 * @property {string} id
 * @property {string} name
 * @property {string} description
 * @property {number} gates
 * @property {number} flipFlops
 * @property {number} memoryBits
 * @property {number} tests how many it has of its own
 * @property {Port[]} inputs
 * @property {Port[]} outputs
 * @property {number} clock the place of its one clock in a row, or -1
 * @property {boolean} hasParts
 * @property {string} partsVersion changes when a file that it uses does; empty if it can use none
 * @property {Diagnostic[]} diagnostics
 */

/**
 * @typedef {object} Instant a step at which inputs are set or nets change
 * @property {number} time in steps since power-up
 * @property {number} row counted from 1
 * @property {number} step since the last change of the inputs
 * @property {number[]} changes each is 4 times a net, plus its new value
 */

/**
 * @typedef {object} Timeline the latest rows of a run
 * @property {string} initial the value of each net before the first instant
 * @property {Instant[]} instants
 * @property {{steps: number, events: number, glitches: number}[]} figures of these rows
 * @property {number} restingRows how many rows of the whole run came to rest
 * @property {string} waves SVG
 * @property {Diagnostic[]} diagnostics
 */

/**
 * @typedef {object} Source what a circuit is loaded from
 * @property {string} fileName
 * @property {boolean} inFolder
 * @property {string} text
 * @property {string} top
 * @property {string[]} libraries files of the served folder
 */

/** @typedef {{name: string, minBits?: number, maxBits: number}} Design */

/**
 * @typedef {object} Gallery
 * @property {string} folder
 * @property {number} maxBytes
 * @property {Design[]} designs
 * @property {Design[]} components
 * @property {string[]} shipped
 * @property {string[]} files
 * @property {string[]} libraries those that the lab was started with
 */

export {};
