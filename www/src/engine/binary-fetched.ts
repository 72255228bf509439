// The site's way to the WebAssembly binary.
import url from "itme/itme.wasm?url";

export async function binary(): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return response.arrayBuffer();
}
