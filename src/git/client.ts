import fs from 'node:fs'
import path from 'node:path'
import { simpleGit, type SimpleGit } from 'simple-git'
import { LIMITS } from '../limits/index.js'
import { temporaryFolder } from '../system/cleanup.js'
import { homeFolder, realPath, toPosix } from '../system/files.js'

// simple-git drops every GIT_ variable that is not named. These carry a hook's index, credentials and TLS settings.
const PASSED_ON = /^GIT_(CONFIG_\w+|SSL_\w+|SSH\w*|ASKPASS|INDEX_FILE|TERMINAL_PROMPT|CEILING_DIRECTORIES|EXEC_PATH)$/

/** `settings` are of the form `key=value`. */
export function gitClient(folder: string, settings: string[] = [], input?: string): SimpleGit {
  return simpleGit({
    baseDir: folder,
    config: ['core.quotepath=false', 'gc.auto=0', ...settings],
    allowConfig: settings.map((setting) => setting.slice(0, setting.indexOf('='))),
    allowEnvironment: Object.keys(process.env).filter((name) => PASSED_ON.test(name)),
    completion: { onClose: true, onExit: false },
    timeout: { block: LIMITS.gitSilenceSeconds * 1000 },
    // Without this, a failure that prints nothing counts as success.
    errors: (error, result) => error ?? (result.exitCode ? new Error(`git exited with ${result.exitCode}`) : undefined),
    ...(input === undefined ? {} : { input: () => input }),
  }).outputHandler((_, stdout) => {
    // simple-git waits 50 ms for late output from a silent command; the end of the stream shows that none comes.
    stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)))
  })
}

const withAncestors = (folder: string): string[] =>
  folder === path.dirname(folder) ? [folder] : [folder, ...withAncestors(path.dirname(folder))]

/**
 * Before 2.38, git takes `safe.directory` only from the system's or the user's files, and at first without `*`. This
 * gives the gits that we start a temporary one of the user's files, which includes the real one.
 */
export function trustThroughConfigFile(folder: string): void {
  const quoted = (file: string): string => JSON.stringify(toPosix(file))
  const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: configHome = '' } = process.env
  const real = named ?? path.join(configHome || path.join(homeFolder(), '.config'), 'git', 'config')
  const trusted = ['*', ...withAncestors(realPath(folder))].map((name) => `directory = ${quoted(name)}`)
  const home = temporaryFolder().path
  const file = path.join(home, 'git', 'config')
  fs.mkdirSync(path.dirname(file))
  fs.writeFileSync(file, ['[include]', `path = ${quoted(real)}`, '[safe]', ...trusted, ''].join('\n'))
  Object.assign(process.env, named === undefined ? { XDG_CONFIG_HOME: home } : { GIT_CONFIG_GLOBAL: file })
}
