import fs from 'node:fs'
import os from 'node:os'
import { UsageError } from '../model/errors.js'

/** What loading our code and a few git commands at once may hold open. */
const FILES_TO_START = 32
/** The pipes of a compiler that is being started, and those of a parser process. */
const FILES_PER_JOB = 8

/** How many more files this process can open, counted up to `most`. Node has no way to ask for the limit. */
function filesLeft(most: number): number {
  const opened: number[] = []
  try {
    while (opened.length < most) opened.push(fs.openSync(os.devNull, 'r'))
    return most
  } catch (error) {
    return /^E[MN]FILE$/.test((error as NodeJS.ErrnoException).code ?? '') ? opened.length : most
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor)
  }
}

/** A child that cannot get its pipes fails in ways that do not name the cause, so the limit is tested first. */
export function assertEnoughOpenFiles(): void {
  if (filesLeft(FILES_TO_START) < FILES_TO_START)
    throw new UsageError('The limit of open files is too low.', 'Raise it: `ulimit -n 256`.')
}

/** As many of the wanted jobs as the limit of open files allows. */
export function jobsThatFit(wanted: number): number {
  const left = filesLeft(FILES_TO_START + wanted * FILES_PER_JOB) - FILES_TO_START
  return Math.max(1, Math.floor(left / FILES_PER_JOB))
}
