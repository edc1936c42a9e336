import { once } from "../memo.js";

/** Thrown through a piece of work to put it off. It is no Error, since a stack trace would cost more than the work. */
const unanswered = Symbol("unanswered");

/** Work that still asks after this many rounds asks one thing after another, and replaying it would be quadratic. */
const maxRounds = 40;

/**
 * Lets code that asks one question at a time be answered in batches. Within `each`, a new question is noted and
 * ends that piece of work; once all have been tried, the questions go out together and the work starts again.
 */
export function batching() {
  const senders: (() => void)[] = [];
  let deferring = false;
  let rounds = 0;

  /** A cached question, from a function that answers many at once. */
  function question<K, V>(answerAll: (keys: K[]) => readonly V[]): (key: K) => V {
    const known = new Map<K, V>();
    const noted = new Set<K>();
    const send = (): void => {
      const keys = [...noted];
      noted.clear();
      if (keys.length) for (const [index, answer] of answerAll(keys).entries()) known.set(keys[index] as K, answer);
    };
    senders.push(send);
    return (key) => {
      if (!known.has(key)) {
        noted.add(key);
        if (deferring) throw unanswered;
        send();
      }
      return known.get(key) as V;
    };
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
      left = withDeferring(round <= maxRounds, () => left.filter(isPutOff));
      for (const send of senders) send();
      rounds++;
    }
    return results;
  }

  function task<R>(questions: () => readonly (() => unknown)[], work: () => R): () => R {
    const result = once(() => withDeferring(false, work));
    let left: readonly (() => unknown)[] | undefined;
    let triedIn = -1;
    return () => {
      left ??= questions();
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
