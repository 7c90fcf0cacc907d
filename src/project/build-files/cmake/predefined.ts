import { inBuild, inSource, INSTALL_ROOT, locate } from '../facts/locations.js'
import { certain, likely, UNKNOWN_VALUE } from '../facts/values.js'
import type { State } from './state.js'

/** Commands that tell nothing about headers. */
export const INERT_COMMANDS = new Set(
  `message cmake_minimum_required cmake_policy mark_as_advanced enable_testing add_test set_tests_properties
  add_dependencies source_group export link_directories target_link_directories define_property
  configure_package_config_file write_basic_package_version_file feature_summary add_feature_info
  set_package_properties cmake_push_check_state cmake_pop_check_state cmake_reset_check_state
  variable_watch fetchcontent_makeavailable gtest_discover_tests doxygen_add_docs cmake_print_variables`.split(/\s+/),
)

const INSTALL_FOLDERS = {
  INCLUDEDIR: 'include',
  LIBDIR: 'lib',
  BINDIR: 'bin',
  DATADIR: 'share',
  DATAROOTDIR: 'share',
  DOCDIR: 'share/doc',
  MANDIR: 'share/man',
  SBINDIR: 'sbin',
  LIBEXECDIR: 'libexec',
  SYSCONFDIR: 'etc',
  LOCALEDIR: 'share/locale',
}

/** CMake sets these, to values that depend on the machine or the generator. */
const SET_BY_CMAKE = `GENERATOR ROOT SYSTEM SYSTEM_VERSION HOST_SYSTEM HOST_SYSTEM_VERSION LIBRARY_ARCHITECTURE
  CURRENT_LIST_LINE PARENT_LIST_FILE MAKE_PROGRAM C_COMPILER CXX_COMPILER`.split(/\s+/)

const SYSTEM_NAMES: Record<string, string> = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' }
const PROCESSOR_NAMES: Record<string, string> = { x64: 'x86_64', arm64: 'aarch64' }

/** The variables that CMake sets before it reads a project, for a build with gcc or clang. */
export function predefine({ variables: { cache, defaults }, reading }: State, folder: string): void {
  const { system, architecture } = reading.assumptions.target
  const flag = (isSet: boolean): string => (isSet ? '1' : '')
  const ofPlatform = {
    UNIX: flag(system !== 'win32'),
    WIN32: flag(system === 'win32'),
    MINGW: flag(system === 'win32'),
    APPLE: flag(system === 'darwin'),
    LINUX: flag(system === 'linux'),
    CMAKE_HOST_UNIX: flag(system !== 'win32'),
    CMAKE_SYSTEM_NAME: SYSTEM_NAMES[system] ?? system,
    CMAKE_HOST_SYSTEM_NAME: SYSTEM_NAMES[system] ?? system,
    CMAKE_SYSTEM_PROCESSOR: PROCESSOR_NAMES[architecture] ?? architecture,
    CMAKE_HOST_SYSTEM_PROCESSOR: PROCESSOR_NAMES[architecture] ?? architecture,
    CMAKE_HOST_WIN32: flag(system === 'win32'),
    CMAKE_HOST_APPLE: flag(system === 'darwin'),
    CMAKE_C_BYTE_ORDER: 'LITTLE_ENDIAN',
    CMAKE_CXX_BYTE_ORDER: 'LITTLE_ENDIAN',
    CMAKE_SHARED_LIBRARY_PREFIX: 'lib',
    CMAKE_SHARED_LIBRARY_SUFFIX: system === 'win32' ? '.dll' : system === 'darwin' ? '.dylib' : '.so',
    CMAKE_SIZEOF_VOID_P: architecture.includes('64') ? '8' : '4',
    CMAKE_C_COMPILER_ID: 'GNU',
    CMAKE_CXX_COMPILER_ID: 'GNU',
    CMAKE_COMPILER_IS_GNUCC: '1',
    CMAKE_COMPILER_IS_GNUCXX: '1',
  }
  for (const [name, text] of Object.entries(ofPlatform)) if (text) cache.set(name, reading.ofPlatform(text))
  if (reading.assumptions.takesAllBranches) {
    for (const name of ['WIN32', 'MSVC', 'MINGW', 'CYGWIN', 'APPLE', 'ANDROID', 'EMSCRIPTEN', 'BUILD_SHARED_LIBS'])
      if (!cache.has(name)) cache.set(name, likely(''))
  }
  for (const [name, path] of Object.entries(INSTALL_FOLDERS)) {
    defaults.set(`CMAKE_INSTALL_${name}`, certain(path))
    defaults.set(`CMAKE_INSTALL_FULL_${name}`, certain(`${INSTALL_ROOT}/${path}`))
  }
  for (const name of SET_BY_CMAKE) defaults.set(`CMAKE_${name}`, UNKNOWN_VALUE)
  cache.set('CMAKE_FILES_DIRECTORY', certain('/CMakeFiles'))
  cache.set('CMAKE_CFG_INTDIR', certain('.'))
  cache.set('CMAKE_COMMAND', certain('cmake'))
  cache.set('CMAKE_INSTALL_PREFIX', certain(INSTALL_ROOT))
  cache.set('CMAKE_SOURCE_DIR', certain(inSource(folder)))
  cache.set('CMAKE_BINARY_DIR', certain(inBuild(folder)))
  // Later than any version that a project asks for.
  cache.set('CMAKE_VERSION', certain('4.99.0'))
  cache.set('CMAKE_MAJOR_VERSION', certain('4'))
  cache.set('CMAKE_MINOR_VERSION', certain('99'))
  for (const language of ['C', 'CXX']) {
    cache.set(`CMAKE_${language}_COMPILER_VERSION`, likely('12.0.0'))
    cache.set(`CMAKE_${language}_COMPILE_FEATURES`, UNKNOWN_VALUE)
  }
}

/** What `include(GNUInstallDirs)` does. It keeps the folders that the project has chosen. */
export function defineInstallFolders(state: State): void {
  for (const name of Object.keys(INSTALL_FOLDERS)) {
    const value = state.variables.peek(`CMAKE_INSTALL_${name}`) ?? UNKNOWN_VALUE
    state.variables.cache.set(`CMAKE_INSTALL_${name}`, value)
    state.variables.cache.set(`CMAKE_INSTALL_FULL_${name}`, { ...value, text: locate(INSTALL_ROOT, value.text) })
  }
}
