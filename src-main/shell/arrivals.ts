// The window's requests about arrivals from elsewhere, and the clock of the followed file.
import { Refusal } from '@shared/base/refusal'
import type { FollowStatus } from '@shared/dispatch/arrivals/follow'
import type { ArrivalRow } from '@shared/dispatch/arrivals/layout'
import { Follower } from '../desk/follower'
import type { ShiftDispatch } from '../desk/shift-dispatch'
import type { SheetJobs } from '../sheets/thread'
import type { Stores } from '../store/stores'
import type { Thread } from '../threads/thread'
import type { Workspace } from '../workspace/workspace'
import type { Files } from './files'
import { logFault } from './log'
import type { Handlers } from './requests'

/** A network share tells of no changes, and may give an old size and time, so the bytes are read. */
const POLL_MS = 1000
/** A large file is read less often: the pause is so many times as long as the reading took. */
const REST = { times: 5, mostMs: 15_000 }

interface Parts {
  stores: Stores
  workspace: Workspace
  dispatching: ShiftDispatch
  files: Files
}

type Channels =
  'splitArrivals' | 'fileToFollow' | 'follow' | 'followHere' | 'stopFollowing' | 'settleRow'

export function serveArrivals(
  { stores, workspace, dispatching, files }: Parts,
  thread: Thread<SheetJobs>,
  onStatus: (status: FollowStatus | null) => void
): { handlers: Pick<Handlers, Channels>; stop(): void } {
  const follower = new Follower(stores, workspace, dispatching, (request) =>
    thread.run('readFollowed', request)
  )
  let offered: string | null = null
  let wasFollowing = false
  let nextPoll = 0
  let isStopped = false

  function tell(): void {
    if (isStopped) return
    const status = follower.status()
    if (status || wasFollowing) onStatus(status)
    wasFollowing = status !== null
  }

  async function tick(): Promise<void> {
    const started = performance.now()
    if (started >= nextPoll) {
      // A share that hangs must not silence the status.
      const polled = follower.poll()
      tell()
      await polled
      const took = performance.now() - started
      nextPoll = Math.max(nextPoll, started + Math.min(took * REST.times, REST.mostMs))
    }
    tell()
  }
  const timer = setInterval(
    () => tick().catch((error) => logFault('followed file', error)),
    POLL_MS
  )

  const split = (text: string): Promise<ArrivalRow[]> =>
    thread.run('asArrivals', { text, tasks: dispatching.apply([], 0)?.tasks ?? [] })

  const handlers: Pick<Handlers, Channels> = {
    splitArrivals: ({ text }) => split(text),
    async fileToFollow(which) {
      const path = which === 'pick' ? await files.pickToFollow() : (follower.status()?.path ?? null)
      if (path === null) return null
      const rows = await split(await thread.run('asGrowingText', path))
      offered = path
      return { path, rows, known: await follower.preview(path) }
    },
    async follow({ layout, skip }) {
      if (offered === null) throw new Refusal('Choose a file first.')
      await follower.follow(offered, layout, skip)
      tell()
    },
    followHere: () => follower.moveHere().then(tell),
    stopFollowing() {
      follower.stop()
      tell()
    },
    settleRow({ id, take, task }) {
      follower.settle(id, take, task)
      tell()
    }
  }
  return {
    handlers,
    stop() {
      isStopped = true
      clearInterval(timer)
    }
  }
}
