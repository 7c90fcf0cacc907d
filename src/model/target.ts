/** The platform that headers are compiled for, in Node's words: `linux` and `x64`, say. */
export interface Target {
  system: string
  architecture: string
}

export const hostTarget = (): Target => ({ system: process.platform, architecture: process.arch })
