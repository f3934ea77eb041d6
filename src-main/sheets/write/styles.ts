import type { OutCell, Style } from './xlsx'

const ACCENT = '#0B6B5C'
const RULED: Style = {
  bottomBorderStyle: 'thin',
  bottomBorderColor: '#D5DADD',
  alignVertical: 'top'
}

export const STYLES = {
  title: { fontWeight: 'bold', fontSize: 16, height: 26 },
  section: { fontWeight: 'bold', fontSize: 13, height: 20 },
  quiet: { textColor: '#5A6268' },
  header: { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: ACCENT },
  numberHeader: {
    fontWeight: 'bold',
    textColor: '#FFFFFF',
    backgroundColor: ACCENT,
    align: 'right'
  },
  name: { fontWeight: 'bold' },
  count: { backgroundColor: '#F1F3F4' },
  // Bold and boxed as well as tinted, so that it survives a black-and-white printer.
  chosen: {
    fontWeight: 'bold',
    backgroundColor: '#CDEEE4',
    borderStyle: 'thin',
    borderColor: ACCENT
  },
  ruled: RULED,
  ruledName: { ...RULED, fontWeight: 'bold' },
  warning: { textColor: '#8A4B00', wrap: true, alignVertical: 'top' }
} satisfies Record<string, Style>

export function styled(value: string | number | undefined, style: Style): OutCell {
  return { value, style }
}

/** A column width that shows the longest of the texts, within reason. */
export function fitted(texts: string[], least = 9): number {
  return Math.min(
    texts.reduce((most, text) => Math.max(most, Math.ceil(text.length * 1.1) + 3), least),
    60
  )
}

/** In points. */
const [LINE_HEIGHT, HIGHEST_ROW] = [16, 409]

/** A row height that shows the texts one under another, wrapped. Not every program fits it by itself. */
export function heightFor(texts: string[], width: number): number {
  const lines = texts.reduce((sum, { length }) => sum + Math.ceil((length * 1.1) / width), 0)
  return Math.min(LINE_HEIGHT * Math.max(lines, 1), HIGHEST_ROW)
}

/** A real date, which Excel can sort and filter. It has no time zones, and counts from 30 December 1899. */
export function dateCell(
  millisecondsSince1970: number,
  format: string,
  style: Style = {}
): OutCell {
  return styled(millisecondsSince1970 / 86_400_000 + 25_569, { ...style, format, align: 'left' })
}
