#include "core/base/encoding.h"

#include <errno.h>

enum { MARK = 0xfeff, HIGH_HALF = 0xd800, LOW_HALF = 0xdc00, LAST_CHARACTER = 0x10ffff };

static bool is_character(uint32_t code)
{
    return code <= LAST_CHARACTER && (code & ~0x7ffU) != HIGH_HALF;
}

size_t mdt_format_character(char *text, uint32_t character)
{
    static const uint8_t lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    size_t length = 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        text[i] = (char)(0x80 | (character & 0x3f));
    text[0] = (char)(lead[length] | character);
    return length;
}

static void push_character(mdt_bytes *text, uint32_t character)
{
    MDT_RESERVE(text, text->count + 4);
    text->count += mdt_format_character(text->at + text->count, character);
}

static uint32_t unit_at(const struct mdt_decoder *decoder, size_t at)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < decoder->width; i++)
        unit = unit << 8 |
               (uint8_t)decoder->raw.at[at + (decoder->big_endian ? i : decoder->width - 1 - i)];
    return unit;
}

/* Sets the width once the first bytes tell it, and returns the length of the mark. Two bytes of
 * ASCII tell it, so the first line of a pipe is never held back. */
static size_t detect(struct mdt_decoder *decoder, bool ended)
{
    const uint8_t *first = (const uint8_t *)decoder->raw.at;
    size_t count = decoder->raw.count;
    if (!ended && count < 4 && (count < 2 || !first[0] || !first[1] || first[0] >= 0xef))
        return 0;
    for (decoder->width = 4; decoder->width > 1; decoder->width /= 2) {
        for (int order = 0; order < 2 && count >= decoder->width; order++) {
            decoder->big_endian = order;
            uint32_t unit = unit_at(decoder, 0);
            if (unit == MARK || (unit >= '\t' && unit < 0x80))
                return unit == MARK ? decoder->width : 0;
        }
    }
    return count >= 3 && memcmp(first, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
}

/* Returns how far it came. */
static size_t decode_wide(const struct mdt_decoder *decoder, size_t at, bool ended, mdt_bytes *text)
{
    size_t count = decoder->raw.count;
    for (; at + decoder->width <= count; at += decoder->width) {
        uint32_t code = unit_at(decoder, at);
        if (decoder->width == 2 && (code & ~0x3ffU) == HIGH_HALF) {
            if (at + 4 > count)
                break;
            uint32_t low = unit_at(decoder, at + 2);
            if ((low & ~0x3ffU) == LOW_HALF) {
                code = 0x10000 + ((code - HIGH_HALF) << 10) + (low - LOW_HALF);
                at += 2;
            }
        }
        push_character(text, is_character(code) ? code : MDT_REPLACEMENT_CHARACTER);
    }
    if (ended && at < count)
        push_character(text, MDT_REPLACEMENT_CHARACTER);
    return ended ? count : at;
}

/* A character that is cut short waits for more bytes, if any can come. A converter may also hold
 * back a whole one that an accent could follow, and is asked for that at the end. */
static bool decode_named(struct mdt_decoder *decoder, bool ended, mdt_bytes *text)
{
    mdt_bytes *raw = &decoder->raw;
    MDT_RESERVE(raw, 1);
    char *from = raw->at;
    int fault = E2BIG;
    while (fault == E2BIG) {
        MDT_RESERVE(text, text->count + 4 * raw->count + 16);
        char *to = text->at + text->count;
        size_t room = text->capacity - text->count;
        fault = iconv(decoder->converter, &from, &raw->count, &to, &room) == (size_t)-1 ? errno : 0;
        if (!fault && ended && iconv(decoder->converter, NULL, NULL, &to, &room) == (size_t)-1)
            fault = errno;
        text->count = (size_t)(to - text->at);
    }
    memmove(raw->at, from, raw->count);
    return !fault || (fault == EINVAL && !ended);
}

bool mdt_decode(struct mdt_decoder *decoder, bool ended, mdt_bytes *text)
{
    mdt_bytes *raw = &decoder->raw;
    size_t at = decoder->width ? 0 : detect(decoder, ended);
    if (decoder->named)
        return decode_named(decoder, ended, text);
    if (!raw->count || !decoder->width)
        return true;
    if (decoder->width == 1) {
        MDT_APPEND(text, raw->at + at, raw->count - at);
        MDT_RELEASE(raw);
        return true;
    }
    at = decode_wide(decoder, at, ended, text);
    raw->count -= at;
    memmove(raw->at, raw->at + at, raw->count);
    return true;
}

bool mdt_name_encoding(struct mdt_decoder *decoder, const char *name)
{
    decoder->converter = iconv_open("UTF-8", name);
    decoder->named = (intptr_t)decoder->converter != -1;
    return decoder->named;
}

void mdt_decoder_release(struct mdt_decoder *decoder)
{
    if (decoder->named)
        (void)iconv_close(decoder->converter);
    decoder->named = false;
    MDT_RELEASE(&decoder->raw);
}

static uint32_t from_windows_1252(uint8_t byte)
{
    static const uint16_t unlike_latin_1[32] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    return byte >= 0x80 && byte < 0xa0 ? unlike_latin_1[byte - 0x80] : byte;
}

uint32_t mdt_take_character(struct mdt_span *rest)
{
    static const uint32_t least[] = {0x80, 0x800, 0x10000};
    uint8_t lead = (uint8_t)*rest->at++;
    if (lead < 0xc0 || lead >= 0xf8)
        return from_windows_1252(lead);
    size_t more = 1U + (lead >= 0xe0) + (lead >= 0xf0);
    uint32_t code = lead & (0x3fU >> more);
    for (size_t i = 0; i < more; i++) {
        if (i == mdt_span_length(*rest) || ((uint8_t)rest->at[i] & 0xc0) != 0x80)
            return lead;
        code = code << 6 | ((uint8_t)rest->at[i] & 0x3fU);
    }
    if (code < least[more - 1] || !is_character(code))
        return lead;
    rest->at += more;
    return code;
}

char *mdt_copy_as_utf8(struct mdt_span text)
{
    char scratch[4];
    size_t length = 0;
    for (struct mdt_span rest = text; rest.at < rest.end;)
        length += mdt_format_character(scratch, mdt_take_character(&rest));
    char *copy = mdt_alloc(length + 1, 1);
    for (length = 0; text.at < text.end;)
        length += mdt_format_character(copy + length, mdt_take_character(&text));
    copy[length] = '\0';
    return copy;
}
