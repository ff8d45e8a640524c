/* A hash map from 64-bit keys to 64-bit values, and the mixer behind it. */
#ifndef MDT_CORE_BASE_MAP_H
#define MDT_CORE_BASE_MAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A bijection that scatters its input (the constants are SplitMix64's). */
static inline uint64_t mdt_mix(uint64_t x)
{
    x += 0x9e3779b97f4a7c15U;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

/* Marks a free slot, so it cannot be a key. */
#define MDT_NO_KEY UINT64_MAX

struct mdt_map_slot {
    uint64_t key, value;
};

/* All zero is empty. To visit the entries, skip the free ones among `capacity` slots. */
struct mdt_map {
    struct mdt_map_slot *slots;
    size_t count, capacity;
};

/* The key's value, or NULL. Pointers into a map last until it next changes. */
uint64_t *mdt_map_find(const struct mdt_map *map, uint64_t key);

/* The key's value, after adding the key with value 0 if it was missing. */
uint64_t *mdt_map_entry(struct mdt_map *map, uint64_t key);

/* Whether the key was there. */
bool mdt_map_remove(struct mdt_map *map, uint64_t key);

/* Leaves the map empty and ready for use. */
void mdt_map_release(struct mdt_map *map);

#endif
