/* Users' text in other programs' formats. It comes out as valid UTF-8, and never as markup, a
 * formula or a second line. */
#ifndef MDT_IO_COMMON_ESCAPE_H
#define MDT_IO_COMMON_ESCAPE_H

#include "core/base/output.h"

/* These include the quotes. */
void mdt_put_csv_text(struct mdt_output *out, const char *text);
void mdt_put_json_text(struct mdt_output *out, const char *text);
void mdt_put_dot_text(struct mdt_output *out, const char *text);

/* A key with its colon. The prefix needs no escapes. */
void mdt_put_json_key(struct mdt_output *out, const char *prefix, const char *key);

/* A comma and a member, or nothing if the text is NULL. */
void mdt_put_json_member(struct mdt_output *out, const char *key, const char *text);

/* For the content of an element or of an attribute. */
void mdt_put_xml_text(struct mdt_output *out, const char *text);

/* For the rest of a line in a format without escapes. */
void mdt_put_bare_text(struct mdt_output *out, const char *text);

#endif
