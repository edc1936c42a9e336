import { once } from "../memo.js";

/** Thrown through a piece of work to put it off. It is no Error, since a stack trace would cost more than the work. */
const unanswered = Symbol("unanswered");

/**
 * Work that still asks after this many rounds asks one thing after another, and replaying it would be quadratic. So
 * from then on ever more of it is let run to its end. The rest has often waited for the same answers.
 */
const patientRounds = 12;

/** Putting work off costs more than asking alone, once this many pieces of work wait for one answer. */
const maxWaiting = 12;

interface Question<K, V> {
  (key: K): V;
  /** Asks without waiting for the answer. That is far cheaper than to put work off. */
  note(key: K): void;
}

/**
 * Lets code that asks one question at a time be answered in batches. Within `each`, a new question is noted and
 * ends that piece of work; once all have been tried, the questions go out together and the work starts again.
 */
export function batching() {
  const senders: (() => void)[] = [];
  let deferring = false;
  let rounds = 0;
  let isWaiting = false;

  /** A cached question, from a function that answers many at once. */
  function question<K, V>(answerAll: (keys: K[]) => readonly V[]): Question<K, V> {
    const known = new Map<K, V>();
    /** How many pieces of work wait for each. */
    const noted = new Map<K, number>();
    const send = (): void => {
      const keys = [...noted.keys()];
      noted.clear();
      if (keys.length) for (const [index, answer] of answerAll(keys).entries()) known.set(keys[index] as K, answer);
    };
    senders.push(send);
    const ask = (key: K): V => {
      if (!known.has(key)) {
        const waiting = (noted.get(key) ?? 0) + 1;
        noted.set(key, waiting);
        if (deferring && waiting < maxWaiting) throw unanswered;
        send();
      }
      return known.get(key) as V;
    };
    const note = (key: K): void => {
      if (known.has(key)) return;
      noted.set(key, noted.get(key) ?? 0);
      isWaiting = true;
    };
    return Object.assign(ask, { note });
  }

  function withDeferring<R>(value: boolean, work: () => R): R {
    const before = deferring;
    deferring = value;
    try {
      return work();
    } finally {
      deferring = before;
    }
  }

  function isPutOff(work: () => unknown): boolean {
    try {
      work();
      return false;
    } catch (error) {
      if (error !== unanswered) throw error;
      return true;
    }
  }

  function each<T, R>(items: readonly T[], work: (item: T) => R): R[] {
    const results: R[] = new Array(items.length);
    let left = items.map((item, index) => () => {
      results[index] = work(item);
    });
    for (let round = 1; left.length; round++) {
      for (const send of senders) send();
      rounds++;
      const hurried = round > patientRounds ? Math.floor(1.3 ** (round - patientRounds)) : 0;
      withDeferring(false, () => left.splice(0, hurried).filter(isPutOff));
      left = withDeferring(true, () => left.filter(isPutOff));
    }
    return results;
  }

  function task<R>(questions: () => readonly (() => unknown)[], work: () => R): () => R {
    const result = once(() => withDeferring(false, work));
    let left: readonly (() => unknown)[] | undefined;
    let triedIn = -1;
    return () => {
      if (!left) {
        isWaiting = false;
        left = questions();
        if (isWaiting) triedIn = rounds;
      }
      if (!deferring) each(left, (ask) => ask());
      // Many pieces of work may wait for one task, whose questions need noting only once a round.
      else if (triedIn !== rounds) [left, triedIn] = [left.filter(isPutOff), rounds];
      if (deferring && left.length) throw unanswered;
      left = [];
      return result();
    };
  }

  return { question, each, task };
}
