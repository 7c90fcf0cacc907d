import { describeRule } from '../../support/file-cases.js'

describeRule('guard-collision', {
  'renames a copied guard': {
    base: { 'include/tcp.h': '#ifndef NET_TCP_H\n#define NET_TCP_H\nint tcp(void);\n#endif\n' },
    change: { 'include/udp.h': '#ifndef NET_TCP_H\n#define NET_TCP_H\nint udp(void);\n#endif /* NET_TCP_H */\n' },
    finds: ['error include/udp.h:1'],
    fixed: { 'include/udp.h': '#ifndef NET_UDP_H\n#define NET_UDP_H\nint udp(void);\n#endif /* NET_UDP_H */\n' },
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
