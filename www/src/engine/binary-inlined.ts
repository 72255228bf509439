// The single files' way to the WebAssembly binary: the build writes it into the script, so nothing is fetched.
import { fromBase64 } from "../state/bytes";

declare const DEFLATED_BINARY: string;

export function binary(): Promise<ArrayBuffer> {
  const stream = new Blob([fromBase64(DEFLATED_BINARY)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

export const rest = (): Promise<BufferSource | undefined> => Promise.resolve(undefined);
