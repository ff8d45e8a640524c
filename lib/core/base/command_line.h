/* A command that a user typed, ready to be started. */
#ifndef MDT_CORE_BASE_COMMAND_LINE_H
#define MDT_CORE_BASE_COMMAND_LINE_H

#include "core/base/error.h"
#include "core/base/memory.h"

/* All zero is empty. */
struct mdt_command_line {
    MDT_ARRAY(char *) words; /* followed by NULL; the first is the program's path */
};

void mdt_insert_word(struct mdt_command_line *command, size_t position, const char *word);
void mdt_command_line_release(struct mdt_command_line *command);

/* The path of an executable is taken whole, plain words are split at blanks, and anything else
 * goes to sh. Fails, with the cause alone, if the program is not there. */
bool mdt_parse_command_line(struct mdt_command_line *command, const char *text,
                            struct mdt_error *error);

/* One of our own tools: beside the running executable, or else on PATH. */
bool mdt_find_tool(struct mdt_command_line *command, const char *name, struct mdt_error *error);

#endif
