/** Does each piece of work after all that were asked for before it, also after one that failed. */
export class Queue {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /**
   * @template T
   * @param {() => Promise<T>} work
   * @returns {Promise<T>} a promise of its own, so that a failure which nobody awaits is announced
   */
  async add(work) {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return await result;
  }
}
