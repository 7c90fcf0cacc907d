import v8 from 'node:v8'

const LARGE_BYTES = 200 * 2 ** 20
let isLimited = false

/**
 * V8 lets a heap grow to four times what is in use before it collects. Once this process is large, a quarter more must
 * do. Small runs keep the default, as a changed flag makes Node load its own modules more slowly.
 */
export function limitHeapGrowth(): void {
  if (isLimited || process.memoryUsage.rss() < LARGE_BYTES) return
  isLimited = true
  v8.setFlagsFromString('--heap-growing-percent=25')
}
