// Where a key is meant to go.

/** Whether keys go to a text field. The grid's field counts only while a cell is being typed. */
export function isTyping(): boolean {
  return Boolean(
    document.activeElement?.matches('input:not([type=checkbox], [type=radio]), textarea.editing')
  )
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog:modal') !== null
}

/** A listener for Escape, unless that has just closed a dialog, a menu or a notice. */
export function onEscape(leave: () => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key === 'Escape' && !event.defaultPrevented && !isDialogOpen()) leave()
  }
}
