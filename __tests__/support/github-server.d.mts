export interface Annotation {
  path: string
  start_line: number
  annotation_level: string
  title: string
  message: string
}
export interface CheckRun {
  name: string
  head_sha: string
  conclusion: string
  output: { title: string; summary: string }
  annotations: Annotation[]
}
export interface Comment {
  id: number
  user: { login: string }
  body: string
}
export interface ReviewComment extends Comment {
  path: string
  line: number
  start_line?: number
}
export interface Fault {
  /** Matches "METHOD /path". */
  on: RegExp
  status: number
  headers?: Record<string, string>
  message?: string
  /** Default: always. */
  times?: number
  /** The request takes effect, and only its reply is lost. */
  afterEffect?: boolean
}

export class GitHubServer {
  /** `validate` says what is wrong with the body of an operation, if anything. */
  static start(validate?: (operation: string, body: unknown) => string | undefined): Promise<GitHubServer>
  url: string
  requests: { line: string; at: number }[]
  /** Why requests were refused as invalid. */
  rejections: string[]
  checkRuns: CheckRun[]
  comments: Comment[]
  reviewComments: ReviewComment[]
  files: { filename: string; patch: string }[]
  labels: string[]
  faults: Fault[]
  /** Whom the token posts as. */
  author: { login: string }
  cacheEntries: { key: string; data?: Buffer }[]
  close(): Promise<void>
}
