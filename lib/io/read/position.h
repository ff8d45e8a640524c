/* The points of formats that give each two or three coordinates, and no names. */
#ifndef MDT_IO_READ_POSITION_H
#define MDT_IO_READ_POSITION_H

#include "io/read/reading.h"

/* Refuses a dimension that mdt_take_position cannot serve. */
bool mdt_check_dimension(struct mdt_reading *reading, uint64_t dimension);

/* Takes a point of this many coordinates off `rest`. Of three, --columns picks two, and the other
 * is the height. Without it the third must be the same for all points, except in a mesh, which may
 * be any surface that has one height at each place. */
bool mdt_take_position(struct mdt_reading *reading, struct mdt_span *rest, uint64_t dimension);

/* After the last of them. Flat data has to give some third coordinate, so zeros are no heights. */
void mdt_settle_positions(struct mdt_reading *reading);

#endif
