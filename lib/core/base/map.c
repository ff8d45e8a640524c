#include "core/base/map.h"

#include "core/base/memory.h"

static size_t home(const struct mdt_map *map, uint64_t key)
{
    return mdt_mix(key) & (map->capacity - 1);
}

static struct mdt_map_slot *probe(const struct mdt_map *map, uint64_t key)
{
    size_t i = home(map, key);
    while (map->slots[i].key != key && map->slots[i].key != MDT_NO_KEY)
        i = (i + 1) & (map->capacity - 1);
    return &map->slots[i];
}

uint64_t *mdt_map_find(const struct mdt_map *map, uint64_t key)
{
    if (!map->count)
        return NULL;
    struct mdt_map_slot *slot = probe(map, key);
    return slot->key == key ? &slot->value : NULL;
}

static void enlarge(struct mdt_map *map)
{
    struct mdt_map old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : 32;
    map->slots = mdt_alloc(map->capacity, sizeof *map->slots);
    memset(map->slots, 0xff, map->capacity * sizeof *map->slots);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].key != MDT_NO_KEY)
            *probe(map, old.slots[i].key) = old.slots[i];
    free(old.slots);
}

uint64_t *mdt_map_entry(struct mdt_map *map, uint64_t key)
{
    if (2 * map->count >= map->capacity)
        enlarge(map);
    struct mdt_map_slot *slot = probe(map, key);
    if (slot->key != key) {
        *slot = (struct mdt_map_slot){key, 0};
        map->count++;
    }
    return &slot->value;
}

bool mdt_map_remove(struct mdt_map *map, uint64_t key)
{
    if (!mdt_map_find(map, key))
        return false;
    size_t mask = map->capacity - 1;
    size_t gap = (size_t)(probe(map, key) - map->slots);
    /* A later entry of the run moves into the gap if its probe passes over it. */
    for (size_t i = (gap + 1) & mask; map->slots[i].key != MDT_NO_KEY; i = (i + 1) & mask)
        if (((i - home(map, map->slots[i].key)) & mask) >= ((i - gap) & mask)) {
            map->slots[gap] = map->slots[i];
            gap = i;
        }
    map->slots[gap].key = MDT_NO_KEY;
    map->count--;
    return true;
}

void mdt_map_release(struct mdt_map *map)
{
    free(map->slots);
    *map = (struct mdt_map){0};
}
