import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('indirect-include', {
  'adds a project header': {
    base: { 't.h': header('typedef int id;'), 'u.h': header('#include "t.h"', 'struct u { id n; };') },
    change: { 'a.h': header('#include "u.h"', 'struct a { struct u u; id n; };') },
    finds: ['warning a.h:3'],
    fixed: { 'a.h': header('#include "t.h"', '#include "u.h"', 'struct a { struct u u; id n; };') },
  },
  'lets size_t and NULL come with a standard header, but not with one of the project': {
    base: { 'u.h': header('#include <stddef.h>', 'struct u { size_t n; };') },
    change: {
      'a.hpp': header('#include <string>', 'size_t a(std::string, std::ptrdiff_t, void * = NULL);'),
      'b.hpp': header('#include <string>', 'size_t b(std::string);', 'std::byte first();'),
      'c.h': header('#include "u.h"', 'size_t c(struct u);'),
    },
    finds: ['warning b.hpp:4', 'warning c.h:3'],
  },
  'reports a C name': {
    base: { 'u.h': header('#include <stdint.h>', 'struct u { uint8_t n; };') },
    change: { 'a.h': header('#include "u.h"', 'uint8_t a(struct u);') },
    finds: ['warning a.h:3'],
    says: '<stdint.h>',
  },
  'passes what a header exports': {
    base: { 'u.hpp': header('#include <string>  // IWYU pragma: export', 'int u();') },
    change: { 'a.hpp': header('#include "u.hpp"', 'std::string a();') },
  },
  'passes any of the headers that declare a name': {
    change: { 'a.hpp': header('#include <cstring>', '#include <iostream>', 'size_t a(std::ostream&, std::size_t);') },
  },
  "passes a name inside another header's macro": {
    base: { 'u.h': header('#include <stdlib.h>', '#define DIE() abort()') },
    change: { 'a.h': header('#include "u.h"', 'static inline void a(void) { DIE(); }') },
  },
  'reports a standard name that comes by luck, in either spelling and in a template': {
    change: {
      // <ratio> needs intmax_t, so it includes <cstdint> in every library.
      'a.hpp': header('#include <ratio>', 'std::uint32_t a(std::ratio<1>);'),
      'b.hpp': header('#include <ratio>', 'uint32_t b(std::ratio<1>);'),
      'c.hpp': header('#include <string>', 'template <class T> T c(std::string, T n) { return std::max(n, n); }'),
      'd.hpp': header('#include <stdint.h>', '#include <ratio>', 'std::int8_t d(std::ratio<1>, int8_t);'),
    },
    finds: ['warning a.hpp:3', 'warning b.hpp:3', 'warning c.hpp:3', 'warning d.hpp:4'],
    says: '`std::uint32_t` comes from `<cstdint>`',
  },
  'passes the global name from <cstdint>, and a standard name in a comment or an inactive branch': {
    change: {
      'a.hpp': header(
        '#include <cinttypes>',
        'uint8_t a(std::uint32_t); // Not std::string.',
        '#if 0',
        'std::string b();',
        '#endif',
      ),
    },
  },
})
