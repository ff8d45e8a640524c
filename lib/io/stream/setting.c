#include "io/stream/setting.h"

static const struct {
    const char *name;
    const char *words[3]; /* none for a whole number */
} settings[MDT_SETTINGS] = {
    [MDT_SET_ECHO] = {"echo", {"on", "off"}},
    [MDT_SET_THREADS] = {"threads", {NULL}},
    [MDT_SET_IMPROVE] = {"improve", {"off", "on"}},
    [MDT_SET_VIOLATIONS] = {"violations", {NULL}},
    [MDT_SET_SAMPLE] = {"sample", {NULL}},
    [MDT_SET_EXPECT] = {"expect", {NULL}},
    [MDT_SET_SCOPE] = {"scope", {"all", "violations"}},
    [MDT_SET_SEPARATION] = {"separation", {"cut", "hitting-set"}},
    [MDT_SET_MODEL] = {"model", {"lazy", "full"}},
    [MDT_SET_PRESOLVE] = {"presolve", {"off", "on"}},
    [MDT_SET_THIN] = {"thin", {"off", "on"}},
    [MDT_SET_CUTS] = {"cuts", {"off", "on"}},
    [MDT_SET_CONVEX] = {"convex", {"off", "on"}},
    [MDT_SET_EFFORT] = {"effort", {NULL}},
    [MDT_SET_ORDER] = {"order", {"id", "tree"}},
    [MDT_SET_PRUNE] = {"prune", {"off", "on"}},
    [MDT_SET_PROOF] = {"proof", {"off", "on"}},
    [MDT_SET_POLYGONS] = {"polygons", {"off", "on"}},
    [MDT_SET_SURVEY] = {"survey", {NULL}},
};

const char *mdt_setting_name(enum mdt_setting setting)
{
    return settings[setting].name;
}

enum mdt_setting mdt_find_setting(struct mdt_span name)
{
    enum mdt_setting setting = 0;
    while (setting < MDT_SETTINGS && !mdt_span_is(name, settings[setting].name))
        setting++;
    return setting;
}

const char *const *mdt_setting_words(enum mdt_setting setting)
{
    return settings[setting].words[0] ? settings[setting].words : NULL;
}
