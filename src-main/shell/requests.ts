// The door between the window and its handlers: who may ask, what, and how a failure comes back.
import { describeIssue } from '@shared/base/limits'
import { Refusal, seal } from '@shared/base/refusal'
import { REQUESTS, type Channel, type Replies, type Request } from '@shared/ipc/ipc'
import { ipcMain } from 'electron'
import * as v from 'valibot'
import { explained } from '../store/storage-errors'
import { logFault } from './log'
import { PAGE_URL } from './page'

export type Handlers = { [C in Channel]: (request: Request<C>) => Replies[C] | Promise<Replies[C]> }

/** Takes the place of any handlers before. */
export function answerRequests(handlers: Handlers, onFailure: (error: unknown) => void): void {
  for (const channel of Object.keys(REQUESTS) as Channel[]) {
    ipcMain.removeHandler(channel)
    ipcMain.handle(channel, ({ senderFrame }, request: unknown) =>
      seal(async () => {
        try {
          if (senderFrame?.url !== PAGE_URL)
            throw new Error('The request did not come from the window.')
          const parsed = v.safeParse(REQUESTS[channel].schema, request, { abortEarly: true })
          if (!parsed.success)
            throw new Error(`Invalid request ${channel}: ${describeIssue(parsed.issues[0])}`)
          return await handlers[channel](parsed.output as never)
        } catch (error) {
          if (!(error instanceof Refusal)) logFault(channel, error)
          onFailure(error)
          throw explained(error)
        }
      })
    )
  }
}
