#pragma once
#include <stddef.h>
#define NET_PORT 80
enum net_mode { NET_PLAIN, NET_SECURE };
struct net_peer {
  int id;
};
typedef struct net_peer net_peer_t;
int net_open(const char *host, size_t length);
int net_close(int id);
int net_reset(void);
