// The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.
//
// You need not change this file. Your code goes in rules.ts. Log to stderr.

import { type Case, greeting, Refusal, State, type Step, Unsupported } from "./rules.js";

type Request = { type: "hello" } | ({ type: "case"; id: number; steps: Step[] } & Case);

async function runStep(state: State, step: Step): Promise<object> {
  try {
    return { outcome: "ok", ...(await state.apply(step)) };
  } catch (error) {
    if (error instanceof Refusal) return { outcome: error.message };
    throw error;
  }
}

async function answer(request: Request): Promise<string> {
  if (request.type === "hello") return toJson({ type: "hello", protocol: 1, ...greeting });
  const { id } = request;
  try {
    const state = await State.load(request);
    const results = [];
    for (const step of request.steps) results.push(await runStep(state, step));
    return toJson({ type: "result", id, results, post: await state.dump() });
  } catch (error) {
    if (error instanceof Unsupported) return toJson({ type: "unsupported", id, reason: error.message });
    console.error(error);
    return toJson({ type: "error", id, message: String(error) });
  }
}

/** Writes each bigint as a decimal string. */
function toJson(reply: object): string {
  return JSON.stringify(reply, (_key, value) => (typeof value === "bigint" ? value.toString() : value));
}

// Only "\n" ends a line. Some versions of node:readline also split at U+2028, which a JSON string may hold.
let unfinished = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unfinished + chunk).split("\n");
  unfinished = lines.pop() ?? "";
  for (const line of lines) {
    if (line.trim()) process.stdout.write((await answer(JSON.parse(line))) + "\n");
  }
}
