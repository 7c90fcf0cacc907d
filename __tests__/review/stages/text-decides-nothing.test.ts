import { expect, it } from '@jest/globals'
import { header, outline, review } from '../../support/repository.js'

it('takes a header for no fragment because of a string, or a brace that both branches of an #if open', async () => {
  const quoting = 'const char *const hint = "set LEVEL first";'
  const report = await review(
    {
      'include/all.hpp': header(
        '#include <stdio.h>',
        '#ifdef WIDE',
        'inline long size() {',
        '#else',
        'inline int size() {',
        '#endif',
        '  return 0; }',
        '#include "a.hpp"',
      ),
      'include/levels.hpp': header('#include <stdio.h>', '#define LEVEL 1', '#include "b.hpp"', '#undef LEVEL'),
      'include/a.hpp': header('int a();'),
      'include/b.hpp': `${quoting}\n`,
    },
    { 'include/a.hpp': header('int a();', 'FILE *log();'), 'include/b.hpp': `${quoting}\nFILE *b();\n` },
  )
  expect(outline(report, 'not-self-contained')).toEqual([
    'error not-self-contained include/a.hpp:3',
    'error not-self-contained include/b.hpp:2',
  ])
})
