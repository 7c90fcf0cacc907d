import type { LimitTable } from './limit.js'

/** Reports, and their way to GitHub. None changes a verdict. */
export const REPORT_LIMITS = {
  excerptLength: { most: 240, what: 'Characters of a quoted source line', beyond: 'shortens-text' },
  placesPerRow: { most: 4, what: 'Places in one row of findings', beyond: 'shortens-text' },
  separateRows: { most: 2, what: 'Related API changes that each get a row', beyond: 'shortens-text' },
  namesPerRow: { most: 8, what: 'Further names in the row of related changes', beyond: 'shortens-text' },
  replayedGapCauses: { most: 5, what: 'Causes of partial coverage that `replay` lists', beyond: 'shortens-text' },
  openApiChanges: { most: 12, what: 'API changes that are listed without being collapsed', beyond: 'shortens-text' },
  commentFindings: { most: 30, what: 'Rows of findings in the comment', beyond: 'shortens-text' },
  rowsWhenCut: { most: 20, what: 'Rows of each list in a report that is too long', beyond: 'shortens-text' },
  graphEdges: { most: 16, what: 'Includes in the diagram of a report', beyond: 'shortens-text' },
  reasonsPerGap: { most: 5, what: 'Reasons that are listed under one remedy', beyond: 'shortens-text' },
  pathsPerReason: { most: 6, what: 'Files that are listed for one reason', beyond: 'shortens-text' },
  commentBytes: {
    most: 65_000,
    unit: 'bytes',
    what: 'Size of the comment, without its marker',
    beyond: 'shortens-text',
  },
  checkSummaryBytes: { most: 65_535, unit: 'bytes', what: "Size of the check run's summary", beyond: 'shortens-text' },
  jobSummaryBytes: { most: 1_000_000, unit: 'bytes', what: 'Size of the job summary', beyond: 'shortens-text' },
  releaseNotesBytes: { most: 500_000, unit: 'bytes', what: 'Size of the release notes in it', beyond: 'shortens-text' },
  annotationsPerRequest: { most: 50, what: 'Annotations in one request', beyond: 'costs-time' },
  annotationLength: {
    most: 16_000,
    what: 'Characters in an annotation, which GitHub limits to 64 KB',
    beyond: 'shortens-text',
  },
  logAnnotations: { most: 10, what: 'Annotations of each level in the log', beyond: 'shortens-text' },
  logAnnotationLength: { most: 4000, what: 'Characters in an annotation in the log', beyond: 'shortens-text' },
  jobNameLength: { most: 100, what: "Characters in the name of a matrix job's report", beyond: 'shortens-text' },
  suggestions: { most: 30, what: "Suggestions in one run; more trip GitHub's abuse limits", beyond: 'loses-advice' },
  writesWithoutPause: {
    most: 40,
    what: 'Writes to GitHub before they are spaced out, as it allows 80 a minute',
    beyond: 'costs-time',
  },
  requestSeconds: { most: 15, unit: 'seconds', what: 'Wait for an answer from GitHub', beyond: 'loses-advice' },
  retrySeconds: {
    most: 150,
    unit: 'seconds',
    what: "Failed requests and waits, with room for two of GitHub's one-minute rate limits",
    beyond: 'loses-advice',
  },
  retries: { most: 6, what: 'Retries of one request', beyond: 'loses-advice' },
  suggestionBytes: { most: 60_000, unit: 'bytes', what: 'Size of a suggestion', beyond: 'loses-advice' },
} satisfies LimitTable
