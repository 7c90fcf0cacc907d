import { describeRule } from '../support/file-cases.js'
import { header } from '../support/repository.js'

describeRule('breaks-dependent', {
  'points at the dropped include, and mends the dependent': {
    base: {
      'top.hpp': header('int top();', '#include <string>', 'int more();'),
      'mid.hpp': header('#include "top.hpp"'),
      'low.hpp': header('#include "mid.hpp"', 'std::string low();'),
      'last.hpp': header('#include "low.hpp"'),
    },
    change: { 'top.hpp': header('int top();', 'int more();') },
    finds: ['error top.hpp:3'],
    says: 'breaks low.hpp:3 (low.hpp \u2192 mid.hpp \u2192 top.hpp)',
    fixed: { 'low.hpp': header('#include "mid.hpp"', '#include <string>', 'std::string low();') },
  },
  'points at a removed declaration': {
    base: {
      't.h': header('int a(void);', 'typedef int id;', 'int b(void);'),
      'u.h': header('#include "t.h"', 'id u(void);'),
    },
    change: { 't.h': header('int a(void);', 'int b(void);') },
    finds: ['error t.h:3'],
  },
  'reports a deleted header': {
    base: { 't.h': header('typedef int id;'), 'u.h': header('#include "t.h"') },
    change: { 't.h': null },
    finds: ['error t.h:1'],
    says: 'deletes t.h',
  },
  'reports a move that left an include dangling': {
    base: { 'src/t.h': header('typedef int id;'), 'src/u.h': header('#include "t.h"') },
    change: { 'src/t.h': null, 'src/sub/t.h': header('typedef int id;') },
    finds: ['error src/sub/t.h:1'],
    says: 'moves src/t.h',
  },
  'checks a source whose flags are known': {
    base: {
      't.h': header('#include <stdio.h>'),
      'a.c': '#include "t.h"\nFILE *f;\n',
      'compile_commands.json': '[{"directory": ".", "file": "a.c", "arguments": ["cc", "-c", "a.c"]}]\n',
    },
    change: { 't.h': header() },
    finds: ['error t.h:1'],
    says: 'breaks a.c:2',
  },
  'passes a dependent that failed before': {
    base: { 't.h': header('int a(void);'), 'u.h': header('#include "t.h"', 'int dump(FILE *);') },
    change: { 't.h': header('long a(void);') },
  },
  'leaves a broken header to its own finding': {
    base: { 't.h': header('int a(void);'), 'u.h': header('#include "t.h"') },
    change: { 't.h': header('int a(FILE *);') },
  },
})
