// The refstep protocol (docs/adapters.md) around the wire operations of operations.mjs.
import process from "node:process";
import { createInterface } from "node:readline";

import { operations, Refusal, Unsupported } from "./operations.mjs";

const greeting = {
  type: "hello",
  protocol: 1,
  name: "planetarium",
  version: "bencodex 0.2.2, tx and account 5.4.1",
  rulesets: { mead: { versions: ["ncip-15"], ops: Object.keys(operations) } },
};

async function runStep(step) {
  if (!Object.hasOwn(operations, step.op)) throw new Unsupported(`the packages have no ${step.op}`);
  try {
    return { outcome: "ok", ...(await operations[step.op](step)) };
  } catch (error) {
    if (error instanceof Refusal) return { outcome: error.outcome };
    throw error;
  }
}

async function runCase({ id, pre, steps }) {
  try {
    const results = [];
    for (const step of steps) results.push(await runStep(step));
    return { type: "result", id, results, post: pre };
  } catch (error) {
    if (error instanceof Unsupported) return { type: "unsupported", id, reason: error.message };
    return { type: "error", id, message: String(error) };
  }
}

for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
  if (line.trim() === "") continue;
  const request = JSON.parse(line);
  const reply = request.type === "hello" ? greeting : await runCase(request);
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}
