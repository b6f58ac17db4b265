import { fromBase64 } from "./base64.ts";
import type { Content } from "./protocol.ts";

export async function bytesOf(content: Content): Promise<Uint8Array<ArrayBuffer>> {
  if ("text" in content) return new TextEncoder().encode(content.text);
  if ("base64" in content) return fromBase64(content.base64);
  return new Uint8Array(await content.blob.arrayBuffer());
}
