// A table's style of numbers as a setting on the Proof sheet, such as "percent, decimals: 1".
import type { NumberStyle } from '@shared/table/table'

export function styleSetting(style: NumberStyle): string {
  const kind = style.kind === 'percent' ? 'percent' : `sign ${style.signFirst ? 'first' : 'last'}`
  return `${kind}, decimals: ${style.decimals}`
}

export function styleOfSetting(text: string): NumberStyle | undefined {
  const [, kind, places] = /^(percent|sign first|sign last), decimals: (\d\d?)$/.exec(text) ?? []
  if (!kind) return undefined
  const decimals = Number(places)
  return kind === 'percent'
    ? { kind, decimals }
    : { kind: 'money', decimals, signFirst: kind === 'sign first' }
}
