import { after, before } from "node:test";
import { Network } from "../src/demo/network.js";

/** A network for the tests of one `describe`. */
export function shared(): () => Network {
  let network: Network;
  before(async () => (network = await Network.start()));
  after(() => network.stop());
  return () => network;
}

export async function post(url: string, body: object | string, path = "/calls") {
  const response = await fetch(url + path, {
    method: "POST",
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return {
    status: response.status,
    ...((await response.json()) as { error?: string; message?: string; transaction?: string }),
  };
}
