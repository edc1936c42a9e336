/** Thrown through a piece of work to put it off. It is no Error, since a stack trace would cost more than the work. */
const unanswered = Symbol("unanswered");

/** Work that still asks after this many rounds asks one thing after another, and replaying it would be quadratic. */
const maxRounds = 12;

/**
 * Lets code that asks one question at a time be answered in batches. Within `each`, a new question is noted and
 * ends that piece of work; once all have been tried, the questions go out together and the work starts again.
 */
export function batching() {
  const senders: (() => void)[] = [];
  let deferring = false;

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

  function each<T, R>(items: readonly T[], work: (item: T) => R): R[] {
    const results: R[] = new Array(items.length);
    const isPutOff = (index: number): boolean => {
      try {
        results[index] = work(items[index] as T);
        return false;
      } catch (error) {
        if (error !== unanswered) throw error;
        return true;
      }
    };
    for (let round = 1, left = [...items.keys()]; left.length; round++) {
      deferring = round <= maxRounds;
      left = left.filter(isPutOff);
      deferring = false;
      for (const send of senders) send();
    }
    return results;
  }

  return { question, each };
}
