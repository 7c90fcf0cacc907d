/** The platform that headers are compiled for, in Node's words: `linux` and `x64`, say. */
export interface Target {
  system: string
  architecture: string
}

export const hostTarget = (): Target => ({ system: process.platform, architecture: process.arch })

const SYSTEMS = Object.entries({
  win32: /mingw|windows|win32/,
  android: /android/,
  linux: /linux/,
  darwin: /darwin|macos|apple/,
  freebsd: /freebsd/,
  netbsd: /netbsd/,
  openbsd: /openbsd/,
  cygwin: /cygwin|msys/,
  sunos: /solaris/,
  aix: /aix/,
})
const ARCHITECTURES = Object.entries({
  x64: /^(x86_64|amd64)/,
  ia32: /^i\d86/,
  arm64: /^(aarch64|arm64)/,
  arm: /^(arm|thumb)/,
  ppc64: /^(powerpc|ppc)64/,
  ppc: /^(powerpc|ppc)/,
  loong64: /^loongarch64/,
})

/** The platform of a triple such as `x86_64-w64-mingw32`. The system of bare metal is `none`. */
export function targetOf(triple: string): Target {
  const nameIn = (table: [string, RegExp][]) => table.find(([, pattern]) => pattern.test(triple))?.[0]
  return { system: nameIn(SYSTEMS) ?? 'none', architecture: nameIn(ARCHITECTURES) ?? triple.replace(/-.*/, '') }
}
