import { posixHeadersOf, standardHeadersOf } from './standard-symbols.js'

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/))

const KEYWORDS = setOf(`alignas alignof and asm auto bool break case catch char char8_t char16_t char32_t class const
  consteval constexpr constinit continue decltype default delete do double else enum explicit extern false final float for
  friend goto if inline int long main mutable namespace new noexcept not nullptr operator or override private protected
  public register restrict return short signed sizeof static struct switch template this throw true try typedef typename
  union unsigned using virtual void volatile wchar_t while xor`)

/** The members that nearly every header of the C++ library spells. */
const MEMBERS = setOf(`first second value type pointer reference const_iterator const_reference value_type size_type
  key_type difference_type length insert clear front back at what get reset release open close read write`)

/** The switches of a whole build, and what Autoconf tells a package about itself. */
const BUILD_SWITCHES = /^(N?DEBUG|_DEBUG|HAVE_CONFIG_H|VERSION|PACKAGE(_(NAME|VERSION|STRING|TARNAME|BUGREPORT|URL))?)$/

/** The macros of C that are not written in capitals and that older libraries lack. */
const LATE_MACROS = setOf(`offsetof va_copy static_assert alignas alignof noreturn thread_local isnan isinf isfinite
  signbit`)

/** Whether a macro tells the system's headers what to declare, as `_GNU_SOURCE` does. */
export const selectsFeatures = (name: string): boolean =>
  /^(_\w+_SOURCE(_EXTENDED)?|_(FILE_OFFSET|TIME)_BITS|__EXTENSIONS__|_WIN32_WINNT|_GLIBCXX_(USE_CXX11_ABI|DEBUG))$/.test(
    name,
  )

/** Whether the C library defines a name as a macro. */
export const isStandardMacro = (name: string): boolean =>
  (/^[A-Z]{1,3}[A-Z\d_]|^(PRI|SCN)|^I$/.test(name) || LATE_MACROS.has(name)) &&
  name !== 'FILE' &&
  name !== 'DIR' &&
  standardHeadersOf(name, 'c').length + posixHeadersOf(name).length > 0

export type Owner = 'language' | 'standard library' | 'user'

/** Whom a name belongs to, if a library may not make a macro of it. */
export function ownerOf(name: string): Owner | undefined {
  if (BUILD_SWITCHES.test(name) || selectsFeatures(name)) return 'user'
  if (KEYWORDS.has(name)) return 'language'
  const headers = [
    ...standardHeadersOf(`std::${name}`, 'c++'),
    ...standardHeadersOf(name, 'c'),
    ...posixHeadersOf(name),
  ]
  return headers.length > 0 || MEMBERS.has(name) ? 'standard library' : undefined
}
