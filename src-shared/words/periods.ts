import { listed } from '../base/names'

/** " in period 08:00", " in periods 08:00 and 10:00", or nothing for none. */
export function inPeriodsText(names: string[]): string {
  return names.length > 0 ? ` in period${names.length > 1 ? 's' : ''} ${listed(names, 12)}` : ''
}
