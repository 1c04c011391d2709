import wasmUrl from '@wasm/engine.wasm?url';
import { toArray } from './bytes';
import type { Snapshot } from './model';
import type { Answer, Ask, FromWorker, Request, ToWorker } from './protocol';
import EngineWorker from './worker?worker&inline';

// The URL holds the module itself. It is compiled once, for all the workers.
const compiled = (async () => WebAssembly.compile(toArray(atob(wasmUrl.slice(wasmUrl.indexOf(',') + 1)))))();

export class Canceled extends Error {}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

interface Job {
  request: object;
  snapshot?: Snapshot;
  resolve(value: never): void;
  reject(error: Error): void;
}

/** The C++ engine in a worker. It holds none of the user's work, so it can be stopped and started at any time. */
export class Engine {
  private worker?: Worker;
  private filesSent?: Snapshot['files'];
  private current?: Job;
  private waiting: Job[] = [];

  constructor(private readonly onProgress?: (fraction: number) => void) {}

  ask<A extends Ask>(ask: A, request: Request<A>, snapshot?: Snapshot): Promise<Answer<A>> {
    return new Promise<Answer<A>>((resolve, reject) => {
      this.waiting.push({ request: { ...request, ask }, snapshot, resolve, reject });
      void this.sendNext();
    });
  }

  /** Drops all work. What is under way gets `patience` ms to end by itself, which is quicker than a new start. */
  cancel(patience = 0) {
    for (const job of this.waiting.splice(0)) job.reject(new Canceled());
    const job = this.current;
    if (patience === 0) return this.stop(new Canceled());
    setTimeout(() => job && job === this.current && this.stop(new Canceled()), patience);
  }

  private stop(reason: Error) {
    this.worker?.terminate();
    this.worker = undefined;
    this.filesSent = undefined;
    this.finish((job) => job.reject(reason));
  }

  private finish(settle: (job: Job) => void) {
    if (this.current) settle(this.current);
    this.current = undefined;
    void this.sendNext();
  }

  private receive(message: FromWorker) {
    if ('progress' in message) this.onProgress?.(message.progress);
    else if ('value' in message) this.finish((job) => job.resolve(message.value as never));
    else if ('error' in message) this.finish((job) => job.reject(new Error(message.error)));
    else
      this.stop(
        new Error(
          'The calculation stopped, most likely for lack of memory. Your work is safe. Try a longer time step or fewer storms.',
        ),
      );
  }

  private startWorker(): Worker {
    const worker = new EngineWorker();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => worker === this.worker && this.receive(data);
    worker.onerror = (event) => worker === this.worker && this.receive({ crash: event.message });
    return worker;
  }

  private async sendNext() {
    const job = this.current ? undefined : this.waiting.shift();
    if (!job) return;
    this.current = job;
    try {
      const module = await compiled;
      if (job !== this.current) return;
      this.worker ??= this.startWorker();
      const { name, bytes, files = this.filesSent } = job.snapshot ?? {};
      const request = { ...job.request, name, bytes, files: files === this.filesSent ? undefined : files };
      this.filesSent = files;
      this.worker.postMessage({ module, request } satisfies ToWorker);
    } catch (error) {
      this.stop(new Error(`This browser could not start the engine. Try Edge or Chrome. (${messageOf(error)})`));
    }
  }
}

/** Reads and edits the text. It never runs a storm, so typing does not wait for one. */
export const editor = new Engine();
export const runner = new Engine();
