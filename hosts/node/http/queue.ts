import type { RequestLimits } from './limits.ts';
import { clientGone, closing, Refusal } from './refusal.ts';

/** Lets it go on, or with a refusal, sends it away. */
type Waiter = (refusal?: Refusal) => void;

/** A request holds a place from before its body is read, and then waits for its turn at a process. */
export class Queue {
  readonly #limits: RequestLimits;
  readonly #places = new Set<Promise<unknown>>();
  /** In order of arrival. */
  readonly #waiters = new Set<Waiter>();
  #running = 0;
  #state: 'open' | 'draining' | 'closed' = 'open';

  constructor(limits: RequestLimits) {
    this.#limits = limits;
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  get load(): { running: number; waiting: number } {
    return { running: this.#running, waiting: this.#places.size - this.#running };
  }

  async withPlace<T>(work: () => Promise<T>): Promise<T> {
    const { jobs, maxQueue } = this.#limits;
    if (!this.isOpen) throw closing();
    if (this.#places.size >= jobs + maxQueue) throw new Refusal('busy', 'the queue is full. Try again soon.');
    const place = work();
    this.#places.add(place);
    return place.finally(() => this.#places.delete(place));
  }

  async withTurn<T>(client: AbortSignal, work: () => Promise<T>): Promise<T> {
    if (client.aborted) throw clientGone();
    if (this.#state === 'closed') throw closing();
    if (this.#running < this.#limits.jobs) this.#running++;
    else await this.#wait(client);
    try {
      return await work();
    } finally {
      // The turn is handed on and not given back, so that no newcomer can slip in between.
      const [next] = this.#waiters;
      if (next) next();
      else this.#running--;
    }
  }

  /** Resolves when all places are empty. Whoever has had no turn within the time limit is sent away. */
  async drain(): Promise<void> {
    this.#state = 'draining';
    const timer = setTimeout(() => {
      this.#state = 'closed';
      for (const waiter of this.#waiters) waiter(closing());
    }, this.#limits.timeoutMs);
    await Promise.allSettled(this.#places);
    clearTimeout(timer);
  }

  #wait(client: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => waiter(clientGone());
      const waiter: Waiter = (refusal) => {
        this.#waiters.delete(waiter);
        client.removeEventListener('abort', leave);
        if (refusal) reject(refusal);
        else resolve();
      };
      this.#waiters.add(waiter);
      client.addEventListener('abort', leave);
    });
  }
}
