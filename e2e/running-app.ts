// Starts the built app in real Electron, for the tests, the benchmarks and the screenshots.
// `runWithWindow` in scripts/setup/runtime.js provides the runtime and a display.
import { _electron, type ElectronApplication, type Locator, type Page } from '@playwright/test'
import { electronFlags } from '../scripts/setup/runtime.js'
import { root } from '../scripts/setup/shell.js'

export class RunningApp {
  /** Uncaught errors and console errors of the window, such as breaches of its security policy. */
  readonly errors: string[] = []

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    /** Electron's own. On Windows, the process that Playwright knows is a shell around it. */
    readonly pid: number
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
  }

  static launchOptions(
    dataFolder: string,
    args: string[] = []
  ): { executablePath: string; args: string[]; env: Record<string, string> } {
    const installed = process.env.SHIFTPROOF_INSTALLED
    return {
      executablePath: installed ?? process.env.ELECTRON_EXEC_PATH!,
      args: [...(installed ? [] : [root]), ...electronFlags, ...args],
      env: { ...process.env, SHIFTPROOF_DATA: dataFolder, LANGUAGE: 'en_US', LC_ALL: 'en_US.UTF-8' }
    }
  }

  static async start(
    dataFolder: string,
    args: string[] = [],
    env: Record<string, string> = {}
  ): Promise<RunningApp> {
    const options = RunningApp.launchOptions(dataFolder, args)
    const app = await RunningApp.launch({ ...options, env: { ...options.env, ...env } })
    await app.resize(1280, 720)
    return app
  }

  static async launch(options: ReturnType<typeof RunningApp.launchOptions>): Promise<RunningApp> {
    const electron = await _electron.launch(options)
    const page = await electron.firstWindow()
    const app = new RunningApp(electron, page, await electron.evaluate(() => process.pid))
    await page.locator('h1').waitFor()
    return app
  }

  get status(): Locator {
    return this.page.getByRole('status').first()
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** By the grid's own rows and columns, in which the first cost is at 2, 2. */
  cell(row: number, column: number): Locator {
    return this.page.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`)
  }

  async clickMenu(id: string): Promise<void> {
    await this.electron.evaluate(
      ({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(),
      id
    )
  }

  async kill(): Promise<void> {
    const closed = this.electron.waitForEvent('close')
    process.kill(this.pid, 'SIGKILL')
    await closed
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, [x, y]) => BrowserWindow.getAllWindows()[0].setContentSize(x, y),
      [width, height]
    )
  }

  /** The system's file dialogs cannot be driven, so they are answered in advance. */
  async answerDialogs(path: string): Promise<void> {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] })
      dialog.showSaveDialog = async () => ({ canceled: false, filePath })
    }, path)
  }

  /** Up to the import screen. */
  async pickFile(path: string): Promise<void> {
    await this.answerDialogs(path)
    await this.page.keyboard.press('ControlOrMeta+O')
    await this.page
      .getByRole('heading', { name: /^Import / })
      .or(this.page.getByRole('alert'))
      .waitFor()
  }

  /** Up to the status line's button, which is green unless `standing` says otherwise. */
  async importFile(path: string, standing: string | RegExp = /^proven/): Promise<void> {
    await this.pickFile(path)
    await this.button('Import').click()
    await this.button(standing).waitFor()
  }

  async exportAs(item: string, path: string): Promise<void> {
    await this.answerDialogs(path)
    await this.button('Export').click()
    await this.page.getByRole('menuitem', { name: item }).click()
    await this.button('Show in folder').waitFor()
    await this.button('Dismiss').click()
  }

  setClipboard(text: string): Promise<void> {
    return this.electron.evaluate(({ clipboard }, written) => clipboard.writeText(written), text)
  }

  clipboard(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText())
  }
}
