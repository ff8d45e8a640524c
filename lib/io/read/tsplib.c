/* TSPLIB and VRPLIB: lines of KEYWORD : value, then sections of data. */
#include "io/read/formats.h"
#include "io/read/position.h"

enum section { NO_SECTION, COORDINATES, DISPLAY_DATA, OTHER_SECTION };

struct tsplib {
    struct mdt_reading *reading;
    enum section section;
    enum section source; /* of the points so far */
    uint64_t promised;   /* DIMENSION, or 0 */
    uint64_t dimension;  /* of a point, or 0 until the header or the first point tells */
    const char *caveat;  /* about its distances, or NULL */
    bool matrix, in_minutes, ended;
};

/* Takes a keyword and its colon off a line. */
static struct mdt_span take_keyword(struct mdt_span *line)
{
    struct mdt_span keyword = {line->at, line->at};
    while (keyword.end < line->end && (mdt_is_letter(*keyword.end) || *keyword.end == '_'))
        keyword.end++;
    line->at = keyword.end;
    if (mdt_skip_blanks(line) && *line->at == ':')
        line->at++;
    *line = mdt_trim(*line);
    return keyword;
}

static bool names_section(struct mdt_span keyword)
{
    static const char ending[] = "_SECTION";
    return mdt_span_length(keyword) >= sizeof ending &&
           strncasecmp(keyword.end - strlen(ending), ending, strlen(ending)) == 0;
}

bool mdt_looks_like_tsplib(const struct mdt_opening *opening)
{
    for (size_t i = 0; i < opening->count; i++) {
        struct mdt_span value = opening->lines[i];
        struct mdt_span keyword = take_keyword(&value);
        if ((names_section(keyword) && value.at == value.end) ||
            mdt_word_in(keyword, "EDGE_WEIGHT_TYPE NODE_COORD_TYPE") ||
            (mdt_word_in(keyword, "TYPE") && mdt_word_in(value, "TSP ATSP SOP HCP CVRP TOUR")))
            return true;
    }
    return false;
}

static bool begin_section(struct tsplib *file, struct mdt_span keyword)
{
    struct mdt_point_list *list = file->reading->list;
    file->matrix |= mdt_word_in(keyword, "EDGE_WEIGHT_SECTION");
    file->section = OTHER_SECTION;
    if (mdt_word_in(keyword, "NODE_COORD_SECTION")) {
        if (file->source == COORDINATES)
            return MDT_REFUSE(file->reading, "a second NODE_COORD_SECTION");
        /* True coordinates replace display data. */
        char *name = list->name;
        list->name = NULL;
        mdt_point_list_release(list);
        list->name = name;
        file->reading->first_index = 0;
        file->section = file->source = COORDINATES;
    } else if (mdt_word_in(keyword, "DISPLAY_DATA_SECTION") && file->source == NO_SECTION) {
        file->section = file->source = DISPLAY_DATA;
    }
    return true;
}

static bool take_header(struct tsplib *file, struct mdt_span keyword, struct mdt_span value)
{
    struct mdt_reading *reading = file->reading;
    if (names_section(keyword))
        return begin_section(file, keyword);
    file->section = NO_SECTION;
    file->ended = mdt_word_in(keyword, "EOF");
    if (mdt_word_in(keyword, "NAME"))
        return mdt_set_text(reading, &reading->list->name, value);
    if (mdt_word_in(keyword, "DIMENSION")) {
        if (!mdt_is_whole(mdt_before_comment(value), &file->promised))
            return MDT_REFUSE(reading, "expected a whole number for DIMENSION, found \"%.*s\"",
                              MDT_SHOW(value));
        return mdt_check_promise(reading, file->promised);
    }
    if (mdt_word_in(keyword, "EDGE_WEIGHT_TYPE NODE_COORD_TYPE")) {
        reading->degrees |= mdt_word_in(value, "GEO GEOM");
        file->in_minutes |= mdt_word_in(value, "GEO");
        if (mdt_word_in(value, "MAN_2D MAN_3D MAX_2D MAX_3D XRAY1 XRAY2 SPECIAL"))
            file->caveat = "distances are Euclidean, not those of the EDGE_WEIGHT_TYPE";
        file->matrix |= mdt_word_in(value, "EXPLICIT");
        if (mdt_word_in(value, "EUC_3D MAX_3D MAN_3D THREED_COORDS"))
            file->dimension = 3;
    }
    return true;
}

static bool take_node(struct tsplib *file, struct mdt_span line)
{
    struct mdt_reading *reading = file->reading;
    struct mdt_span index = mdt_take_field(&line);
    uint64_t number = 0;
    if (!mdt_is_whole(index, &number))
        return MDT_REFUSE(reading, "expected a node's number, found \"%.*s\"", MDT_SHOW(index));
    if (!file->dimension)
        file->dimension = mdt_count_fields(line) == 3 ? 3 : 2;
    if (!mdt_take_position(reading, &line, file->section == DISPLAY_DATA ? 2 : file->dimension))
        return false;
    if (mdt_skip_blanks(&line) && *line.at != '#')
        return MDT_REFUSE(reading, "unexpected \"%.*s\" after the coordinates", MDT_SHOW(line));
    return mdt_add_index(reading, index, 0);
}

static bool take_line(struct tsplib *file, struct mdt_span line)
{
    if (!mdt_skip_blanks(&line) || *line.at == '#')
        return true;
    bool in_points = file->section == COORDINATES || file->section == DISPLAY_DATA;
    if (mdt_is_letter(*line.at)) {
        struct mdt_span value = line;
        struct mdt_span keyword = take_keyword(&value);
        if (!in_points || names_section(keyword) || mdt_word_in(keyword, "EOF END") ||
            memchr(line.at, ':', mdt_span_length(line)))
            return take_header(file, keyword, value);
    }
    if (in_points)
        return take_node(file, line);
    if (file->section == NO_SECTION && mdt_is_digit(*line.at))
        return MDT_REFUSE(file->reading, "numbers outside a section: expected NODE_COORD_SECTION");
    return true;
}

bool mdt_read_tsplib(struct mdt_reading *reading)
{
    struct tsplib file = {.reading = reading};
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    while ((got = mdt_input_line(reading->in, &line, reading->error)) == MDT_READ_OK) {
        /* Text after EOF is free, but a second instance there would be lost. */
        line = mdt_trim(line);
        if (file.ended && mdt_word_in(take_keyword(&line), "NODE_COORD_SECTION"))
            return MDT_REFUSE(reading, "a second instance follows EOF");
        if (!file.ended && !take_line(&file, line))
            return false;
    }
    if (got == MDT_READ_FAILED)
        return false;
    if (file.source == NO_SECTION)
        return MDT_REFUSE(reading, "%s",
                          file.matrix ? "a distance matrix has no coordinates"
                                      : "no coordinates: there is no NODE_COORD_SECTION");
    if (file.promised && !mdt_check_count(reading, file.promised))
        return false;
    reading->list->latitude_first = reading->degrees && !reading->wanted[MDT_ROLE_X].at;
    reading->list->in_minutes = file.in_minutes;
    if (file.source == DISPLAY_DATA)
        mdt_remark(reading, "the instance has no coordinates, so its display data are read");
    else if (file.caveat)
        mdt_remark(reading, "%s", file.caveat);
    return true;
}
