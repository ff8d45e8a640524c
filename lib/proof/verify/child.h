/* Reading what another of our tools prints. It runs in a process of its own, so that its code is no
 * part of the verifier. */
#ifndef MDT_PROOF_VERIFY_CHILD_H
#define MDT_PROOF_VERIFY_CHILD_H

#include "core/base/options.h"
#include "proof/verify/result.h"

struct mdt_tool_call {
    const char *tool;
    const mdt_words *arguments;
    const struct mdt_span *text; /* its input, or NULL for our own */
    const char *name;            /* of its output, for messages */
    bool silent;                 /* what it says on stderr is dropped */
};

/* Release the result either way. */
bool mdt_read_from_tool(struct mdt_result *result, struct mdt_tool_call call, unsigned threads,
                        struct mdt_error *error);

#endif
