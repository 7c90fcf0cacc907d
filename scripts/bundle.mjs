// Builds dist/ and the configuration's JSON Schema. With --check, fails if the committed ones differ.
// With --if-stale, does nothing if dist/ was built from these sources.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const ROOT = path.dirname(import.meta.dirname)
const SCHEMA = 'headerproof.schema.json'
const SOURCE_ID = 'dist/source-id'
// koffi looks for its addon two folders above the bundle, under build/koffi.
const CODE = 'dist/js/headerproof'
const LAUNCHERS = { 'cli.js': 'cli', 'index.js': 'action', 'post.js': 'post', 'worker.js': 'worker' }
// Each of koffi's packages, with the addons in it.
const ADDONS = {
  'linux-x64': ['linux_x64', 'musl_x64'],
  'linux-arm64': ['linux_arm64', 'musl_arm64'],
  'darwin-x64': ['darwin_x64'],
  'darwin-arm64': ['darwin_arm64'],
  'win32-x64': ['win32_x64'],
  'win32-arm64': ['win32_arm64'],
}

/** npm installs only this machine's addon, so each is fetched as a package and held to the lockfile's hash. */
function addonsOf([platform, triplets]) {
  const name = `@koromix/koffi-${platform}`
  const { version, integrity } = JSON.parse(fs.readFileSync('package-lock.json', 'utf8')).packages[
    `node_modules/${name}`
  ]
  const folder = path.join('.cache', 'addons')
  const archive = path.join(folder, `koromix-koffi-${platform}-${version}.tgz`)
  fs.mkdirSync(folder, { recursive: true })
  if (!fs.existsSync(archive))
    execFileSync('npm', ['pack', '--silent', '--pack-destination', folder, `${name}@${version}`], {
      shell: process.platform === 'win32',
    })
  if (`sha512-${createHash('sha512').update(fs.readFileSync(archive)).digest('base64')}` !== integrity) {
    throw new Error(`${archive} does not match the lockfile. Delete it and bundle again.`)
  }
  return triplets.map((triplet) => [
    `dist/build/koffi/${triplet}/koffi.node`,
    execFileSync('tar', ['-xzOf', archive, `package/${triplet}/koffi.node`], { maxBuffer: 1 << 26 }),
  ])
}

function schemaFrom(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'headerproof-bundle-'))
  try {
    write(folder, files)
    return execFileSync(process.execPath, [path.join(folder, 'dist/cli.js'), 'schema'])
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => fs.statSync(file).isFile())

/** A hash of all that the bundle is built from. */
function sourceId() {
  const inputs = [...filesIn('src').sort(), 'package-lock.json', 'tsconfig.json', 'scripts/bundle.mjs']
  const hash = createHash('sha256')
  for (const file of inputs) hash.update(`${file}\0`).update(fs.readFileSync(file))
  return `${hash.digest('hex')}\n`
}

/** V8 parses an arrow function twice if it is called, but a `function` in parentheses once. It saves a tenth of a small run. */
const compiledAtOnce = (source) => String(source).replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, '/***/ (function$1 {')

async function build() {
  const { default: ncc } = await import('@vercel/ncc')
  const { code, assets } = await ncc(path.join(ROOT, 'src/main.ts'), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    assetBuilds: false,
  })
  const chunks = Object.entries(assets)
    .filter(([name]) => /^(\d+\.index\.js|licenses\.txt)$/.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const files = new Map([
    [`${CODE}/index.js`, code],
    ...chunks.map(([name, { source }]) => [`${CODE}/${name}`, compiledAtOnce(source)]),
    ...Object.entries(LAUNCHERS).map(([file, entry]) => [
      `dist/${file}`,
      `#!/usr/bin/env node\nimport { ${entry} } from './js/headerproof/index.js'\n\nawait ${entry}()\n`,
    ]),
    ['dist/package.json', '{ "type": "module" }\n'],
    ...Object.entries(ADDONS).flatMap(addonsOf),
  ])
  // Part of every cache key, so that no result outlives the code that made it.
  files.set(
    'dist/build-id',
    `${[...files.values()].reduce((hash, content) => hash.update(content), createHash('sha256')).digest('hex')}\n`,
  )
  return files.set(SCHEMA, schemaFrom(files))
}

function write(folder, files) {
  for (const [file, content] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
    fs.writeFileSync(path.join(folder, file), content, { mode: file === 'dist/cli.js' ? 0o755 : 0o644 })
  }
}

process.chdir(ROOT)
const id = sourceId()
if (process.argv.includes('--if-stale') && fs.existsSync(SOURCE_ID) && fs.readFileSync(SOURCE_ID, 'utf8') === id)
  process.exit(0)
const files = await build()
if (process.argv.includes('--check')) {
  // Sources that differ only in types or development packages give the same bundle.
  const present = filesIn('dist').filter((file) => file !== SOURCE_ID)
  const stale = [...new Set([...files.keys(), ...present])].filter(
    (file) => !files.has(file) || !fs.existsSync(file) || !fs.readFileSync(file).equals(Buffer.from(files.get(file))),
  )
  if (stale.length > 0) {
    console.error(`Out of date: ${stale.join(', ')}\nRun \`npm run bundle\` and commit the result.`)
    process.exit(1)
  }
  console.log('dist/ is fresh.')
} else {
  fs.rmSync('dist', { recursive: true, force: true })
  write(ROOT, files.set(SOURCE_ID, id))
  console.log(`Wrote dist/ and ${SCHEMA}.`)
}
