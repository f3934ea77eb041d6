// One run of Fill, from the search to a rota that is used or left.
import type { FilledRota, FillProgress } from '@shared/ipc/rota'
import { withFilled, type FilledCell } from '@shared/rota/filled'
import { FillDays } from '@shared/shift/fill/fill-days'
import { filledCells, fillProblem, type FillProblem } from '@shared/shift/fill/fill-problem'
import { FILL_WEIGHTS } from '@shared/shift/fill/fill-rules'
import { fillReport, unheededSentences, type FillReport } from '@shared/words/fill'
import type { Main } from '../../app/bridge'
import { RotaSheet } from '../rota-sheet'

export class FillState {
  share = $state(0)
  /** Null while it searches. */
  made = $state.raw<FilledRota | null>(null)
  readonly asked: FillProblem
  readonly unheeded: string[]
  private roster = $state.raw<FillProgress['roster']>(null)

  readonly cells: FilledCell[] = $derived.by(() =>
    this.roster ? filledCells(this.days, this.roster) : []
  )
  readonly report: FillReport | null = $derived.by(
    () => this.roster && fillReport(this.days, this.asked, this.roster)
  )

  /** `revision` is the table's, with which the rota goes out of date. */
  constructor(
    private readonly main: Main,
    readonly days: FillDays,
    readonly revision: number
  ) {
    this.asked = fillProblem(days)
    this.unheeded = unheededSentences(days)
  }

  async run(): Promise<void> {
    // Less than anyone would wait for.
    const gap = this.days.request.mends ? FILL_WEIGHTS.nice : FILL_WEIGHTS.share
    const made = await this.main.ask('makeRota', { problem: this.asked.problem, gap })
    if (made) [this.made, this.roster] = [made, made.roster ?? null]
  }

  hear({ share, roster }: FillProgress): void {
    if (this.made) return
    this.share = share
    if (String(roster) !== String(this.roster)) this.roster = roster
  }

  /** As it would be. */
  preview({ table, view }: RotaSheet): RotaSheet {
    return new RotaSheet(table, { ...view, rota: withFilled(view.rota, this.cells) })
  }

  /** With the best so far, or with nothing. */
  end(keepsBest: boolean): void {
    void this.main.ask('endRota', { keepsBest })
  }
}
