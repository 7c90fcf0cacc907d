export interface Sourced<T> {
  value: T
  /** Where it came from, for `explain`. */
  origin: string
}
