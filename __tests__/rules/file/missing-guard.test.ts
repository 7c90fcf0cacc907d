import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('missing-guard', {
  'follows neighbours that use #pragma once': {
    base: { 'b.h': header('int b(void);') },
    change: { 'a.h': 'int a(void);\n' },
    finds: ['warning a.h:1'],
    fixed: { 'a.h': header('', 'int a(void);') },
  },
  'passes a guard inside another conditional': {
    change: { 'a.h': '#ifndef NO_COMPAT\n#ifndef A_H\n#define A_H\nint a(void);\n#endif\n#endif\n' },
  },
  'passes every usual spelling': {
    change: {
      'a.h': '#if !defined(A)\n#define A 1\nint a(void);\n#endif\n',
      'b.h': '#  if ! defined B_H\n/* why */\n#  define B_H\n#endif\n',
      'c.h': '#ifdef C_H\n#else\n#define C_H\nint c(void);\n#endif\n',
      'd.h': '_Pragma("once")\nint d(void);\n',
    },
  },
  'passes headers that only switch state or forward': {
    change: { 'push.h': '#pragma pack(push, 1)\n', 'all.h': '#include <stdio.h>\n' },
  },
  'passes an Objective-C header': {
    change: { 'Player.h': '@interface Player\n- (int)play;\n@end\n' },
    isPartial: true,
  },
})
