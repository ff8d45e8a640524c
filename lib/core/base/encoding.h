/* Text as editors save it, turned into UTF-8. */
#ifndef MDT_CORE_BASE_ENCODING_H
#define MDT_CORE_BASE_ENCODING_H

#include "core/base/memory.h"
#include "core/base/span.h"

#include <iconv.h>

/* All zero has seen nothing yet. */
struct mdt_decoder {
    mdt_bytes raw; /* what has come and is not yet decoded */
    size_t width;  /* bytes in a code unit: 1, 2 or 4; 0 until the first bytes tell */
    bool big_endian;
    bool named; /* the user has named the encoding, and `converter` reads it */
    iconv_t converter;
};

/* Moves the whole characters in `raw` to `text`, less a byte-order mark. UTF-16 and UTF-32 are
 * known by that mark, or by the zero bytes of a first character from ASCII. Other bytes are moved
 * as they are. False if it stops at bytes that the named encoding does not have. */
bool mdt_decode(struct mdt_decoder *decoder, bool ended, mdt_bytes *text);

/* False if the system does not know the encoding. */
bool mdt_name_encoding(struct mdt_decoder *decoder, const char *name);

void mdt_decoder_release(struct mdt_decoder *decoder);

/* Takes one character off `rest`, which is not empty. A byte that does not start valid UTF-8 is
 * taken as Windows-1252. */
uint32_t mdt_take_character(struct mdt_span *rest);

/* Writes up to 4 bytes of UTF-8, unterminated, and returns how many. */
size_t mdt_format_character(char *text, uint32_t character);

/* A terminated copy in valid UTF-8. The caller frees it. */
char *mdt_copy_as_utf8(struct mdt_span text);

enum { MDT_REPLACEMENT_CHARACTER = 0xfffd };

#endif
