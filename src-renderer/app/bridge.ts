import { unseal } from '@shared/base/refusal'
import type { Bridge, Channel, Replies, Request } from '@shared/ipc/ipc'

declare global {
  interface Window {
    shiftproof: Bridge
  }
}

/** The main process, as the window sees it. A request that was refused throws. */
export interface Main extends Pick<Bridge, 'on' | 'pathOf'> {
  ask<C extends Channel>(
    channel: C,
    ...request: Request<C> extends undefined ? [] : [Request<C>]
  ): Promise<Replies[C]>
}

export function connect(bridge: Bridge): Main {
  return {
    on: bridge.on,
    pathOf: bridge.pathOf,
    ask: async (channel, ...[request]) => unseal(await bridge.invoke(channel, request as never))
  }
}
