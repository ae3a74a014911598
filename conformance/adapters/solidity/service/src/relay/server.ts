// The relay's HTTP interface: `POST /calls`, within its limits.
import { type IncomingMessage, type Server, createServer } from "node:http";
import { describe } from "../contracts.js";
import { type Request, parseRequest } from "../request.js";
import type { Courier } from "./courier.js";
import { Rate } from "./rate.js";
import { Refusal } from "./refusal.js";

export interface Limits {
  maxBytes: number;
  /** Requests a second from one IP address. */
  rate: number;
  /** Requests under way at once, from all callers. */
  maxPending: number;
}

const READ_TIMEOUT = 10_000;

export function relayServer(courier: Courier, limits: Limits): Server {
  const rate = new Rate(limits.rate);
  let pending = 0;

  async function deliver(message: IncomingMessage): Promise<string> {
    if (!rate.allows(message.socket.remoteAddress ?? "")) {
      throw new Refusal(429, "too_many_requests", `send at most ${limits.rate} requests a second`);
    }
    if (message.url !== "/calls") throw new Refusal(404, "not_found", "send requests to POST /calls");
    if (message.method !== "POST") throw new Refusal(405, "not_post", "send requests to POST /calls");
    const request = await read(message, limits.maxBytes);
    if (pending >= limits.maxPending)
      throw new Refusal(503, "busy", "too many calls are under way; try the next relay");
    pending++;
    return courier.deliver(request).finally(() => pending--);
  }

  const timeouts = { requestTimeout: READ_TIMEOUT, headersTimeout: READ_TIMEOUT, connectionsCheckingInterval: 1000 };
  return createServer(timeouts, async (message, response) => {
    const reply = (status: number, body: object) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body) + "\n");
    try {
      reply(200, { transaction: await deliver(message) });
    } catch (error) {
      const { status, code, message: text } = error instanceof Refusal ? error : logged(error);
      reply(status, { error: code, message: text });
    }
  });
}

function logged(error: unknown): Refusal {
  console.error(`error: ${describe(error)}`);
  return new Refusal(502, "node_failed", "the relay's node failed; the call may or may not have run");
}

function read(message: IncomingMessage, maxBytes: number): Promise<Request> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (error: unknown) => reject(new Refusal(400, "malformed", describe(error)));
    // What comes past the limit is dropped, until the sender stops or its time is up.
    message.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else reject(new Refusal(413, "too_large", `a request has at most ${maxBytes} bytes`));
    });
    message.on("error", refuse).on("end", () => {
      try {
        resolve(parseRequest(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks))));
      } catch (error) {
        refuse(error);
      }
    });
  });
}
