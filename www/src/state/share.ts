// Share links: `#m1=` and the model's JSON, deflated, in URL-safe base64. A fragment is never sent to a server.
import type { Model } from "itme/core";
import { fromBase64, toBase64Url } from "./bytes";

const VERSION = 1;
const LONGEST_FRAGMENT = 500_000;
const LARGEST_MODEL = 5_000_000;

export type LinkFault = "linkDamaged" | "linkTooLarge" | "linkNewer";

export const isShareFragment = (fragment: string): boolean => /^#m\d+=/.test(fragment);

/** Undefined if the model is too large for a link. */
export async function toFragment(model: Model): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(model)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const fragment = `#m${VERSION}=${toBase64Url(new Uint8Array(packed))}`;
  return json.size <= LARGEST_MODEL && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** The model file in a link. It is unpacked piece by piece, so that one which expands hugely is refused early. */
export async function fromFragment(fragment: string): Promise<Uint8Array | LinkFault> {
  if (fragment.length > LONGEST_FRAGMENT) return "linkTooLarge";
  const [, version, packed = ""] = /^#m(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return "linkNewer";
  try {
    const reader = new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      if ((size += next.value.length) > LARGEST_MODEL) {
        await reader.cancel();
        return "linkTooLarge";
      }
      pieces.push(next.value);
    }
    return new Uint8Array(await new Blob(pieces).arrayBuffer());
  } catch {
    return "linkDamaged";
  }
}
