import { spawnSync, type ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import { LIMITS } from '../limits/index.js'

// An allowlist, so that no token or secret of the job reaches a program that reads the change.
const INHERITED = [
  /^(PATH|HOME|TMPDIR|TEMP|TMP|(DY)?LD_LIBRARY_PATH|CPATH|C(PLUS)?_INCLUDE_PATH)$/i,
  /^(GCC_EXEC_PREFIX|COMPILER_PATH|CONDA_BUILD_SYSROOT|NIX_\w+)$/,
  // macOS chooses the developer tools and the SDK by these.
  /^(SDKROOT|DEVELOPER_DIR|TOOLCHAINS|MACOSX_DEPLOYMENT_TARGET)$/,
  // On Windows, clang asks Visual Studio's installer, which keeps its records under ProgramData, or reads vcvars.
  /^(System(Root|Drive)|windir|ComSpec|PATHEXT|(Common)?Program(Files.*|W6432)|ProgramData|(ALLUSERS|USER)PROFILE)$/i,
  /^((LOCAL)?APPDATA|(EXTERNAL_)?INCLUDE|LIB(PATH)?|V[CS](Tools)?(InstallDir|Version)|WindowsSdk(Dir|Version))$/i,
  /^(UniversalCRTSdkDir|UCRTVersion|PROCESSOR_ARCHITECTURE)$/i,
]

export function childEnvironment(own: NodeJS.ProcessEnv = process.env, alsoInherited?: RegExp): Record<string, string> {
  const inherited = Object.entries(own).flatMap(([name, value]): [string, string][] =>
    [...INHERITED, alsoInherited].some((pattern) => pattern?.test(name)) && value !== undefined ? [[name, value]] : [],
  )
  // Diagnostics are read in English. ccache has nothing to keep, and fails where it may not write.
  return { ...Object.fromEntries(inherited), LC_ALL: 'C', LANG: 'C', CCACHE_DISABLE: '1' }
}

/** The command with its memory capped, where the system can. The shell sees the arguments only as data. */
export function withMemoryLimit(program: string, args: string[]): [string, string[]] {
  if (process.platform !== 'linux') return [program, args]
  const script = `ulimit -c 0; ulimit -d ${LIMITS.memoryBytes / 1024} 2>/dev/null; exec "$@"`
  return ['/bin/sh', ['-c', script, 'sh', program, ...args]]
}

function childrenOf(pid: number): number[] {
  if (process.platform !== 'linux') {
    return String(spawnSync('pgrep', ['-P', String(pid)]).stdout)
      .split('\n')
      .map(Number)
      .filter(Boolean)
  }
  const isChild = (entry: string): boolean => {
    try {
      return /.*\) \S (\d+)/s.exec(fs.readFileSync(`/proc/${entry}/stat`, 'utf8'))?.[1] === String(pid)
    } catch {
      return false // It ended meanwhile.
    }
  }
  return fs
    .readdirSync('/proc')
    .filter((entry) => /^\d+$/.test(entry) && isChild(entry))
    .map(Number)
}

function killFamily(pid: number): void {
  try {
    process.kill(pid, 'SIGSTOP') // So that it starts nothing while we look.
    childrenOf(pid).forEach(killFamily)
    process.kill(pid, 'SIGKILL')
  } catch {
    // It ended meanwhile.
  }
}

/** Ends a child and its descendants: gcc does its work in a process of its own. */
export function killTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
  else killFamily(child.pid)
}
