/* The `part` record of formats/parts.md. */
#ifndef MDT_WORST_NGON_PART_H
#define MDT_WORST_NGON_PART_H

#include "io/stream/fields.h"
#include "worst/ngon/answer.h"

/* What a part says, apart from its edges. */
struct mdt_part {
    struct mdt_question question;
    bool found;
    uint64_t rank;
    struct mdt_enclosure enclosure;
};

void mdt_put_part(struct mdt_output *out, const struct mdt_question *question,
                  const struct mdt_finding *finding);

/* Takes the fields after the tag. */
bool mdt_take_part(struct mdt_fields *fields, struct mdt_part *part);

#endif
