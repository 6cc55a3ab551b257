import { withDetail } from "./errors.js";
import { once } from "./once.js";
import { type Callable, callsInPlace, callsTo, type Remote, WorkerStopped } from "./remote.js";

/** The page's hold on a worker. The first call starts it, and so does the first after its death. */
export class WorkerClient<Engine extends Callable<Engine>> {
  /** What a new worker is given, in order, before any other call: all that a dead one held. */
  readonly setUps = new Set<(call: Remote<Engine>) => Promise<unknown>>();
  /** Who is told when a running worker dies. */
  readonly stopListeners = new Set<() => void>();

  private readonly running = once(() => this.launch());
  private lifetime = new AbortController();

  /** Where no worker can be had, `create` gives the engine itself, to be run in this thread. */
  constructor(private readonly create: () => Worker | Promise<Engine>) {}

  readonly call = (async (name, ...args) =>
    (await this.running())(name, ...args).catch((error: unknown) =>
      Promise.reject(withDetail(error)),
    )) as Remote<Engine>;

  /** Starts the worker ahead of the first call, or again after `stop`. */
  async start(): Promise<void> {
    if (this.lifetime.signal.aborted) {
      this.lifetime = new AbortController();
      this.running.forget();
    }
    await this.running();
  }

  /** Ends the worker. The calls under way reject, and so do later ones until `start`. */
  stop(): void {
    this.lifetime.abort();
    this.running.forget();
  }

  private async launch(): Promise<Remote<Engine>> {
    const { signal } = this.lifetime;
    if (signal.aborted) throw new WorkerStopped("it has not been restarted");
    let isRunning = false;
    const onStop = (): void => {
      if (!isRunning) return;
      this.running.forget();
      for (const listener of this.stopListeners) listener();
    };
    const host = this.create();
    const isWorker = "terminate" in host;
    const call = isWorker
      ? callsTo<Engine>(host, signal, onStop)
      : callsInPlace(await host, onStop);
    try {
      for (const setUp of this.setUps) await setUp(call);
    } catch (error) {
      if (isWorker) host.terminate();
      throw error;
    }
    isRunning = true;
    return call;
  }
}
