/** What a guarded callback throws when its turn comes. */
export class InjectedFault extends Error {
  name = 'InjectedFault';
}

/** Makes one chosen call, among all the callbacks that it guards, throw. */
export class Faults {
  /** The fault of the present `during`, once it has been thrown. */
  thrown = undefined;
  /** How many guarded calls succeed before one throws. Negative: all of them. */
  countdown = -1;
  armed = false;

  guard =
    (callback) =>
    (...args) => {
      if (this.armed && this.countdown-- === 0) throw (this.thrown = new InjectedFault());
      return callback(...args);
    };

  /** Counts calls only while `work` runs, so that checkers can use the callbacks freely. */
  during(work) {
    this.thrown = undefined;
    this.armed = true;
    try {
      return work();
    } finally {
      this.armed = false;
    }
  }
}
