// Draws docs/comment.png from the comment that the demo posts:  node scripts/picture.mjs PATH-OF-CHROMIUM
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { marked } from 'marked'
import { chromium } from 'playwright-core'

const STYLE = `
  body { margin: 0; font: 14px/1.5 Arial, sans-serif; color: #1f2328 }
  main { width: 830px; padding: 0 16px; border: 1px solid #d1d9e0; border-radius: 6px }
  h2 { padding-bottom: 6px; border-bottom: 1px solid #d1d9e0 }
  a { color: #0969da; text-decoration: none }
  table, details { margin: 16px 0; border-collapse: collapse }
  td, th { padding: 6px 13px; border: 1px solid #d1d9e0 }
  code { padding: 2px 5px; border-radius: 6px; background: #eff1f3; font: 12px monospace }
  pre code { display: block; padding: 16px; background: #f6f8fa; line-height: 1.45 }
  ins { background: #dafbe1; color: #116329; text-decoration: none }
  del { background: #ffebe9; color: #82071e; text-decoration: none }`

const [executablePath] = process.argv.slice(2)
if (!executablePath) throw new Error('Give the path of Chromium or Chrome.')
const log = execFileSync(process.execPath, [path.join(import.meta.dirname, 'demo.mjs')], { encoding: 'utf8' })
const comment = log.slice(log.indexOf('<!-- headerproof'), log.lastIndexOf('The Action exited'))
const html = marked
  .parse(comment)
  .replace(/(?<=^|"language-diff">)([+-]) .*/gm, (line, sign) =>
    sign === '+' ? `<ins>${line}</ins>` : `<del>${line}</del>`,
  )

const browser = await chromium.launch({
  executablePath,
  args: ['--disable-background-networking', '--disable-component-update'],
})
try {
  const page = await browser.newPage({ offline: true })
  await page.setContent(`<!doctype html><style>${STYLE}</style><main>${html}</main>`)
  await page.locator('main').screenshot({ path: path.join(import.meta.dirname, '../docs/comment.png') })
} finally {
  await browser.close()
}
