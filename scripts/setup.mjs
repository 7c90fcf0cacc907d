// Installs what `npm start` needs; with --tests or --bench, what `npm test` or `npm run bench` needs too.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const NODE_24 = '.cache/node24'
const shell = process.platform === 'win32'
const succeeds = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0

function run(program, ...args) {
  if (
    spawnSync(program, args, { stdio: 'inherit', shell, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0
  )
    return
  console.error(`\`${[program, ...args].join(' ')}\` failed. Fix that, or run it by hand, and try again.`)
  process.exit(2)
}

const onPath = (pattern) =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(fs.existsSync)
    .flatMap((folder) =>
      fs
        .readdirSync(folder)
        .filter((name) => pattern.test(name))
        .map((name) => path.join(folder, name)),
    )

const hasLibclang = (clang) => {
  const libraries = path.join(fs.realpathSync(clang), '../../lib')
  return (
    process.platform !== 'linux' ||
    [libraries, `${libraries}64`]
      .filter(fs.existsSync)
      .some((folder) => fs.readdirSync(folder).some((name) => /^libclang(-\d+)?\.so/.test(name)))
  )
}

const wants = (flag) => process.argv.includes(flag)
const PACKAGES = [
  { name: 'clang', isThere: onPath(/^clang(-\d+)?(\.exe)?$/).some(hasLibclang) },
  { name: 'g++', isThere: succeeds('g++', '--version'), when: '--tests' },
  {
    name: 'chromium',
    isThere: onPath(/^(chromium(-browser)?|google-chrome)$/).length > 0,
    when: '--tests',
    isOptional: true,
  },
  ...Object.entries({
    cmake: 'cmake',
    meson: 'meson',
    'ninja-build': 'ninja',
    ccache: 'ccache',
    'pre-commit': 'pre-commit',
    'g++-mingw-w64-x86-64-posix': 'x86_64-w64-mingw32-g++-posix',
  }).map(([name, program]) => ({
    name,
    isThere: wants('--tests') && succeeds(program, '--version'),
    when: '--tests',
    isOptional: true,
  })),
  ...[
    'libleveldb-dev',
    'libyaml-cpp-dev',
    'libabsl-dev',
    'abi-compliance-checker',
    'clang-tools-19',
    'cmake',
    'time',
  ].map((name) => ({
    name,
    isThere: wants('--bench') && succeeds('dpkg', '-s', name),
    when: '--bench',
  })),
]

process.chdir(path.dirname(import.meta.dirname))
const absent = PACKAGES.filter(({ isThere, when }) => !isThere && (!when || wants(when)))
const missing = absent.map(({ name }) => name)
if (missing.length > 0 && !succeeds('apt-get', '--version')) {
  const required = absent.filter(({ isOptional }) => !isOptional).map(({ name }) => name)
  if (required.length > 0) {
    console.error(`Install these with your package manager, then try again: ${required.join(', ')}.`)
    process.exit(2)
  }
  console.log(`The tests that need these are skipped: ${missing.join(', ')}.`)
} else if (missing.length > 0) {
  console.log(`Installing with apt-get: ${missing.join(', ')}`)
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo']
  run(...asRoot, 'apt-get', 'update', '-qq')
  run(...asRoot, 'apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...missing)
}

if (wants('--tests') && !fs.existsSync('node_modules/jest')) {
  console.log('Installing the development packages into node_modules/')
  run('npm', 'ci', '--ignore-scripts')
}
// In a folder of its own, where it does not take the place of `node` in every script.
if (
  wants('--tests') &&
  !process.version.startsWith('v24.') &&
  !fs.existsSync(`${NODE_24}/node_modules/node/bin/node`)
) {
  console.log(`Installing Node 24, which GitHub runs actions with, into ${NODE_24}/`)
  fs.mkdirSync(NODE_24, { recursive: true })
  fs.writeFileSync(`${NODE_24}/package.json`, '{ "private": true }\n')
  run('npm', 'install', '--silent', '--prefix', NODE_24, '--no-package-lock', 'node@24')
}
