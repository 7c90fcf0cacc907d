import path from 'node:path'
import { LIMITS } from '../limits/index.js'
import { messageOf } from '../model/errors.js'
import type { Location } from '../model/finding.js'
import { splitLines, truncate } from '../model/text.js'
import { writeAtomically } from '../system/files.js'
import { CMAKE_QUERY, readCMakeReply, readMesonReply, type Configured, type Folders } from './configure-replies.js'
import { runProcess } from './process.js'

/** How users tell a build tool about their compilers and libraries. */
const BUILD_VARIABLES =
  /^(CMAKE_(PREFIX_PATH|TOOLCHAIN_FILE|(INCLUDE|LIBRARY|PROGRAM)_PATH)|PKG_CONFIG(_PATH|_LIBDIR|_SYSROOT_DIR)?|CC|CXX|(C|CXX|CPP|LD)FLAGS|VCPKG_ROOT)$/

export interface ConfigureJob {
  tool: 'cmake' | 'meson'
  program: string
  folders: Folders
  args: readonly string[]
  seconds: number
}

export interface ConfigureFailure {
  problem: string
  /** The line of a build file that the tool names. */
  at?: Location
  /** One of our limits ended it, which is no fault of the build files. */
  isCutOff?: boolean
}

/** The tool's own account of what went wrong. */
function complaintIn(output: string, { source, build }: Folders): string {
  const lines = splitLines(output.replaceAll(`${source}/`, '').replaceAll(build, '<build>')).filter(
    (line) => line.trim() !== '',
  )
  const start = lines.findIndex((line) => /CMake Error|\bERROR\b/.test(line))
  const shown = start < 0 ? lines.slice(-3) : lines.slice(start, start + 4)
  return truncate(shown.map((line) => line.trim()).join(' '), LIMITS.configureMessageLength)
}

/** Runs the project's own build files. Like every child process, the tool gets no token or secret of the job. */
export async function configure({
  tool,
  program,
  folders,
  args,
  seconds,
}: ConfigureJob): Promise<Configured | ConfigureFailure> {
  const { source, build, install } = folders
  if (tool === 'cmake') writeAtomically(path.join(build, CMAKE_QUERY), '')
  const own =
    tool === 'cmake'
      ? ['-S', source, '-B', build, `-DCMAKE_INSTALL_PREFIX=${install}`]
      : ['setup', build, source, `--prefix=${install}`]
  const { succeeded, stdout, stderr, aborted } = await runProcess(program, [...own, ...args], {
    cwd: source,
    input: '',
    alsoInherited: BUILD_VARIABLES,
    seconds,
  })
  if (aborted)
    return {
      problem:
        aborted.kind === 'timeout'
          ? `${tool} did not finish within ${seconds} seconds`
          : `${tool} printed too much output`,
      isCutOff: true,
    }
  if (!succeeded) {
    const problem = complaintIn(`${stdout}\n${stderr}`, folders)
    const [, file, line] = /^(?:CMake Error at )?([^\s:]+):(\d+)/.exec(problem) ?? []
    return { problem, at: file === undefined ? undefined : { path: file, line: Number(line) } }
  }
  try {
    return tool === 'cmake' ? readCMakeReply(folders) : readMesonReply(folders)
  } catch (error) {
    return { problem: `what ${tool} says about the project could not be read: ${truncate(messageOf(error), 200)}` }
  }
}
