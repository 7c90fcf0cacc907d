import { describeRule } from '../../support/file-cases.js'

describeRule('guard-collision', {
  'renames a copied guard': {
    base: { 'include/tcp.h': '#ifndef NET_TCP_H\n#define NET_TCP_H\nint tcp(void);\n#endif\n' },
    change: { 'include/udp.h': '#ifndef NET_TCP_H\n#define NET_TCP_H\nint udp(void);\n#endif /* NET_TCP_H */\n' },
    finds: ['error include/udp.h:1'],
    fixed: { 'include/udp.h': '#ifndef NET_UDP_H\n#define NET_UDP_H\nint udp(void);\n#endif /* NET_UDP_H */\n' },
  },
  "passes two build systems' versions of a generated header": {
    base: {
      'CMakeLists.txt':
        'project(lib C)\nconfigure_file(cmake/conf.h.cmake include/conf.h)\nadd_library(lib src/lib.c)\n',
      'configure.ac': 'AC_INIT([lib], [1.0])\nAC_CONFIG_FILES([src/conf.h])\nAC_OUTPUT\n',
      'cmake/conf.h.cmake': '#ifndef CONF_H\n#define CONF_H\n#define LIB_CMAKE 1\n#define LIB_SIZE 4\n#endif\n',
      'src/conf.h.in': '#ifndef CONF_H\n#define CONF_H\n#endif\n',
      'src/lib.h': '#pragma once\n#include "conf.h"\n',
      'src/lib.c': '#include "lib.h"\n',
      'test/pack.c': '#include <conf.h>\n#include "../src/lib.h"\n',
    },
    change: { 'src/conf.h.in': '#ifndef CONF_H\n#define CONF_H\n#define LIB_ATOMIC 1\n#endif\n' },
  },
  'reports namesakes that one file includes': {
    base: {
      'a/u.h': '#ifndef U_H\n#define U_H\nint a(void);\n#endif\n',
      'm.c': '#include "a/u.h"\n#include "b/u.h"\n',
    },
    change: { 'b/u.h': '#ifndef U_H\n#define U_H\nint b(void);\n#endif\n' },
    finds: ['error b/u.h:1'],
    says: 'm.c includes both',
  },
  'passes alternatives that a conditional chooses between': {
    base: {
      'one.h': '#ifndef IO_H\n#define IO_H\nint a(void);\n#endif\n',
      'm.c': '#ifdef X\n#include "one.h"\n#else\n#include "two.h"\n#endif\n',
    },
    change: { 'two.h': '#ifndef IO_H\n#define IO_H\nint b(void);\n#endif\n' },
  },
  'passes namesakes of separate programs': {
    base: { 'a/u.h': '#ifndef U_H\n#define U_H\nint a(void);\n#endif\n' },
    change: { 'b/u.h': '#ifndef U_H\n#define U_H\nint b(void);\n#endif\n' },
  },
  'lets the name of a platform soften it, and says so': {
    base: { 'include/tcp.h': '#ifndef NET_H\n#define NET_H\nint tcp(void);\n#endif\n' },
    change: { 'include/solaris.h': '#ifndef NET_H\n#define NET_H\nint door(void);\n#endif\n' },
    finds: ['notice include/solaris.h:1'],
    says: 'the word `solaris`',
  },
})
