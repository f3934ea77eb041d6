/** What "Check a plan file" found. `file` is its name. */
export type FileCheck = { file: string } & (
  | {
      state: 'holds'
      /** The table's name and the shift, where the file has them. */
      title: string
      status: string
      /** Whether the proof leaves an aim open, and so vouches for less than a best plan. */
      isOpen?: boolean
      unchecked: string[]
    }
  /** Under `unreadable`, no proof was found to check. */
  | { state: 'fails' | 'unreadable'; reason: string }
)
