// The site fetches the core in two parts: see scripts/split-core.mjs.
import first from "../../../target/site/first.wasm?url";
import later from "../../../target/site/rest.wasm?url";

async function fetched(url: string): Promise<BufferSource> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return response.arrayBuffer();
}

export const binary = (): Promise<BufferSource> => fetched(first);
export const rest = (): Promise<BufferSource | undefined> => fetched(later);
