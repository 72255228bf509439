import type { AssessOptions, HistoryRun, Model } from "itme/core";
import { Engine } from "./engine";
import type { Attempt } from "./errors";

/** Each worker holds the whole frame and every record, so more would only cost memory. */
const MOST_WORKERS = 6;

/** Shares the runs of an assessment by time history among several workers. */
export class HistoryPool {
  private engines: Engine[] = [];

  /** Cancels any runs under way. Resolves to undefined if these are cancelled in their turn. */
  async run(
    model: Model,
    assess: AssessOptions,
    onProgress: (share: number) => void,
  ): Promise<Attempt<HistoryRun[]> | undefined> {
    this.stop();
    const parts = Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency));
    const engines = (this.engines = Array.from({ length: parts }, () => new Engine()));
    const shares = engines.map(() => 0);
    const outcomes = await Promise.all(
      engines.map((engine, part) =>
        engine.run("historyRuns", [model, { assess, part, parts }], (share) => {
          shares[part] = share;
          onProgress(shares.reduce((sum, own) => sum + own) / parts);
        }),
      ),
    );
    if (this.engines !== engines) return undefined;
    this.stop();
    return outcomes.find((one) => one?.error) ?? { value: outcomes.flatMap((one) => one?.value ?? []) };
  }

  stop(): void {
    for (const engine of this.engines) engine.stop();
    this.engines = [];
  }
}
