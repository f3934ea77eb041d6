// When to stop searching. Work is counted, so that equal inputs give equal plans on any machine.

export interface Limits {
  /** In units of roughly a microsecond on an office computer. */
  work?: number
  /** Stops by the clock instead. */
  seconds?: number
}

export const USUAL_WORK = 10_000_000

export class Work {
  private spent = 0
  private readonly started = performance.now()

  constructor(private readonly limits: Limits) {}

  spend(units: number): void {
    this.spent += units
  }

  /** The part of the limit that is used, which can pass 1. */
  get share(): number {
    const { work = USUAL_WORK, seconds } = this.limits
    return seconds === undefined
      ? this.spent / work
      : (performance.now() - this.started) / (1000 * seconds)
  }

  get units(): number {
    return this.spent
  }

  /** What a library may take, since it cannot be stopped by our count. */
  get secondsLeft(): number {
    const { seconds } = this.limits
    return seconds === undefined ? Infinity : Math.max(0.05, seconds * (1 - this.share))
  }
}
