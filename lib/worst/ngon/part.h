/* What mdt-ngon is asked, and the `part` record of formats/parts.md. */
#ifndef MDT_WORST_NGON_PART_H
#define MDT_WORST_NGON_PART_H

#include "core/base/output.h"
#include "io/stream/fields.h"
#include "worst/ngon/survey.h"

struct mdt_question {
    int corners;
    bool decision;              /* is there a triangulation below the bound? Else: the optimum */
    struct mdt_enclosure bound; /* the user's decimal, rounded both ways */
    struct mdt_share share;     /* all zero for the whole search */
};

void mdt_put_part(struct mdt_output *out, const struct mdt_question *question,
                  const struct mdt_finding *finding);

/* What a part says, apart from its edges: the finding has no ears. */
struct mdt_part {
    struct mdt_question question;
    bool found;
    struct mdt_finding finding;
};

/* Takes the fields after the tag. */
bool mdt_take_part(struct mdt_fields *fields, struct mdt_part *part);

#endif
