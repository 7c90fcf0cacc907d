/** A question that a build asks about the system. The answer is 0 for no, else 1 or a size in bytes. */
export type Check =
  | { kind: 'header'; name: string }
  | { kind: 'symbol' | 'size'; name: string; headers: string[] }
  | { kind: 'member'; name: string; type: string; headers: string[] }
  | { kind: 'source'; name: string; code: string; isCpp: boolean }

export type Answers = ReadonlyMap<string, number>

/** The headers are no part of it, as all declarations are looked for in all headers at once. */
export const keyOf = (check: Check): string => JSON.stringify({ ...check, headers: undefined })
