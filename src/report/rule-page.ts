import fs from 'node:fs'
import path from 'node:path'
import { isFile } from '../system/files.js'
import { distFolder } from '../system/installation.js'

/** The manual's page on a rule, which is installed beside the bundle. Undefined for any other word. */
export function readRulePage(rule: string): string | undefined {
  const file = path.join(distFolder(), '../docs/rules', `${rule}.md`)
  return /^[a-z]+(-[a-z]+)+$/.test(rule) && isFile(file) ? fs.readFileSync(file, 'utf8') : undefined
}
