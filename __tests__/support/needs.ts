const IS_MET = {
  'a POSIX system': process.platform !== 'win32',
  Linux: process.platform === 'linux',
}

/** Skips the running test where the system lacks something, and adds the reason to its name. jest/environment.mjs does that. */
export function need(what: keyof typeof IS_MET): void {
  if (!IS_MET[what]) throw Object.assign(new Error(`This test needs ${what}.`), { unmetNeed: what })
}
