declare module 'electron-installer-debian' {
  export default function installer(options: Record<string, unknown>): Promise<void>
}
