/** Lets each caller make so many requests a second. It forgets all callers each second, so its memory is bounded. */
export class Rate {
  private second = 0;
  private readonly counts = new Map<string, number>();

  constructor(readonly most: number) {}

  allows(caller: string, now: number = performance.now()): boolean {
    const second = Math.floor(now / 1000);
    if (second !== this.second) this.counts.clear();
    this.second = second;
    const count = (this.counts.get(caller) ?? 0) + 1;
    this.counts.set(caller, count);
    return count <= this.most;
  }
}
