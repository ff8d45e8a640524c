/* Prints what the table of records says, one fact to a line. */
#include "io/stream/form.h"
#include "io/stream/state.h"

#include <stdio.h>

static void print_stages(const char *fact, const char *tag, mdt_stages stages)
{
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++)
        if (mdt_has_stage(stages, stage))
            printf("%s %s %s\n", fact, mdt_stage_names[stage], tag);
}

static void print_record(enum mdt_record kind)
{
    const struct mdt_record_type *type = &mdt_record_types[kind];
    for (const char *fields = mdt_record_forms[kind]->fields;; fields++) {
        int length = (int)strcspn(fields, "|");
        printf("fields %s%s%.*s\n", type->tag, length ? " " : "", length, fields);
        fields += length;
        if (!*fields)
            break;
    }
    print_stages("owns", type->tag, type->owners);
    print_stages("reads", type->tag, type->readers);
    for (enum mdt_record other = 0; other < MDT_RECORD_KINDS; other++)
        if (mdt_has_kind(type->voids, other))
            printf("voids %s %s\n", type->tag, mdt_record_tag(other));
    if (type->clears)
        printf("clear %s\n", type->tag);
}

int main(void)
{
    for (enum mdt_record kind = 0; kind < MDT_RECORD_COMMENT; kind++)
        if (kind != MDT_RECORD_OTHER)
            print_record(kind);
    for (enum mdt_setting setting = 0; setting < MDT_SETTINGS; setting++) {
        const char *const *words = mdt_setting_words(setting);
        printf("setting %s %s\n", mdt_setting_name(setting), words ? words[0] : "N");
        printf("default %s %s\n", mdt_setting_name(setting), words ? words[0] : "0");
        for (size_t i = 1; words && words[i]; i++)
            printf("setting %s %s\n", mdt_setting_name(setting), words[i]);
    }
    return fflush(stdout) != 0;
}
