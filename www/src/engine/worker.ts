import { init } from "itme/core";
import { toNote } from "./errors";
import { jobs, type Reply, type Request } from "./jobs";

const send = (reply: Reply): void => postMessage(reply);

async function serve({ core, job, input }: Request): Promise<void> {
  try {
    await init(core);
    send({ output: jobs[job](input as never, (progress) => send({ progress })) });
  } catch (error) {
    send({ error: toNote(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
