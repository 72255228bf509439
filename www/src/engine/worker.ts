import { init } from "itme/core";
import { toNote } from "./errors";
import { jobs, type Reply, type Request } from "./jobs";
import { link } from "./link";

const send = (reply: Reply): void => postMessage(reply);

async function serve({ core, job, input }: Request): Promise<void> {
  try {
    await init(core.first);
    await link(core);
    send({ output: jobs[job](input as never, (progress) => send({ progress })) });
  } catch (error) {
    send({ error: toNote(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
