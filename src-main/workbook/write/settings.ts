// The settings on the Proof sheet, each under its defined name.
import { isLiteral, isRuled } from '@shared/problem/problem'
import { claimedStatus } from '@shared/proof/proof-file'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import { NAMES, RULED_FORMAT, WORKBOOK_FORMAT } from '../layout/names'
import { styleSetting } from '../layout/number-style'
import type { Wording } from './wording'

/** Returns the first free row. */
export function addSettings(
  sheet: SheetBuilder,
  top: number,
  { settings, unit, day, numberStyle, occasion, keepsLast, isHeld, workers }: Table,
  { proof, proven }: Checked,
  { edition }: Wording
): number {
  type Setting = [label: string, name: string, value: string | number]
  const surcharges: Setting[] = [
    ['Surcharge on a recent pair', NAMES.rotation, day?.rotation ?? 0],
    [
      'Surcharge on a worker’s second place (twice on the third, and so on)',
      NAMES.spread,
      day?.spread ?? 0
    ]
  ]
  const optional = (label: string, name: string, value: string | undefined): Setting[] =>
    value ? [[label, name, value]] : []
  const ofRuled: Setting[] = [['Optimal, or only feasible', NAMES.status, claimedStatus(proven)]]
  const ofPrices: Setting[] =
    proof.kind === 'cases' ? [] : [['Price of a place', NAMES.placePrice, proof.placePrice]]
  const lines: Setting[] = [
    ...optional('Shift', NAMES.occasion, occasion),
    ['The cells are a cost or a score', NAMES.goal, settings.goal],
    ['Their unit', NAMES.unit, unit],
    ...optional('They are shown as', NAMES.numberStyle, numberStyle && styleSetting(numberStyle)),
    ['Fill rule', NAMES.fill, settings.fill],
    ['A worker may take a task more than once', NAMES.repeats, settings.repeats ? 'yes' : 'no'],
    ...(day ? surcharges : []),
    ['Total, as stated on the plan', NAMES.total, proven.total],
    [
      `Decimals: prices count in units of 10^-decimals${proven.rounded ? ', and cells are rounded to them' : ''}`,
      NAMES.decimals,
      proof.decimals
    ],
    ...ofPrices,
    ...optional('The plan before is last time’s', NAMES.keepsLast, keepsLast ? 'yes' : undefined),
    ...optional(
      'The plan before is as a move by hand left it',
      NAMES.isHeld,
      isHeld ? 'yes' : undefined
    ),
    ...optional(
      'The rules are read as in edition 2',
      NAMES.isLiteral,
      edition > 2 && isRuled({ day }) && isLiteral({ workers }) ? 'yes' : undefined
    ),
    ...(isRuled({ day }) ? ofRuled : []),
    ['Format of this workbook', NAMES.format, isRuled({ day }) ? RULED_FORMAT : WORKBOOK_FORMAT],
    ['Edition of its sentences and formulas', NAMES.edition, edition]
  ]
  sheet.put(top, 0, styled('Settings', STYLES.section))
  lines.forEach(([label, name, value], at) => {
    sheet.put(top + 1 + at, 0, label)
    sheet.put(top + 1 + at, 1, styled(value, { align: 'right' }), name)
  })
  return top + 1 + lines.length
}
