import type { Page } from '@playwright/test'

/**
 * Milliseconds from the key or click that `act` makes to the frame after `selector` holds `texts`.
 * It is measured inside the window, since Playwright's own waits back off.
 */
export async function timeUntil(
  page: Page,
  act: () => Promise<void>,
  selector: string,
  ...texts: string[]
): Promise<number> {
  await page.evaluate(`void (window.timed = new Promise((done, fail) => {
    setTimeout(() => fail(new Error(${JSON.stringify(`“${texts}” never came.`)})), 60000)
    const isThere = () => ${JSON.stringify(texts)}.every((text) => document.querySelector(${JSON.stringify(selector)})?.textContent.includes(text))
    const listening = new AbortController()
    const start = ({ timeStamp }) => {
      listening.abort()
      const look = () => requestAnimationFrame(isThere() ? () => done(performance.now() - timeStamp) : look)
      setTimeout(look)
    }
    for (const type of ['keydown', 'click']) addEventListener(type, start, { capture: true, signal: listening.signal })
  }))`)
  await act()
  return page.evaluate('window.timed')
}
