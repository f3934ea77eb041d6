export interface MenuItem {
  label: string
  hint?: string
  disabled?: boolean
  run(): unknown
}

/** If the button is still down, as on Linux and macOS, its release would close the menu. */
export function afterRelease(event: MouseEvent, onmenu: (x: number, y: number) => void): void {
  const show = (): unknown => setTimeout(() => onmenu(event.clientX, event.clientY))
  if (event.buttons === 0) show()
  else addEventListener('pointerup', show, { once: true })
}
