// The programs that a run starts. None outlives it.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";

const running = new Set<ChildProcess>();

// A child leads a process group, since Anvil's npm package starts the node as a child of its own.
function kill({ pid }: ChildProcess): void {
  if (pid !== undefined) process.kill(-pid, "SIGKILL");
}

process.on("exit", () => running.forEach(kill));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(130));

export interface Child {
  /** What the first group of `ready` matched. */
  address: string;
  kill(): Promise<void>;
}

/** Starts a Node program, and waits until its output matches `ready`. */
export async function start(args: string[], ready: RegExp, env: NodeJS.ProcessEnv = {}): Promise<Child> {
  const child = spawn(process.execPath, args, { detached: true, env: { ...process.env, ...env } });
  running.add(child);
  const closed = once(child, "close");
  child.on("exit", () => running.delete(child));
  let output = "";
  const address = await new Promise<string>((resolve, reject) => {
    const listen = (chunk: Buffer) => {
      output += chunk;
      const found = ready.exec(output)?.[1];
      if (found === undefined) return;
      child.stdout.off("data", listen).resume();
      child.stderr.off("data", listen).pipe(process.stderr);
      resolve(found);
    };
    child.stdout.on("data", listen);
    child.stderr.on("data", listen);
    closed.then(([status]) => reject(new Error(`${args[0]} ended with ${status}: ${output}`)), reject);
  });
  return {
    address,
    async kill() {
      if (running.has(child)) kill(child);
      await closed;
    },
  };
}
