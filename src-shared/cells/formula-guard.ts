// In CSV and on the clipboard, Excel runs text that starts like a formula. An apostrophe in front
// keeps it text, and comes off again when Shiftproof reads it.

export function guardFormula(text: string): string {
  return /^'*[=+\-@]/.test(text) ? `'${text}` : text
}

export function unguardFormula(text: string): string {
  return text[0] === "'" ? text.replace(/^'(?='*[=+\-@])/, '') : text
}
