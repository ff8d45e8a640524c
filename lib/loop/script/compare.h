/* The exact order of two dilations, which may be on different points or be numbers. */
#ifndef MDT_LOOP_SCRIPT_COMPARE_H
#define MDT_LOOP_SCRIPT_COMPARE_H

#include "core/base/error.h"

/* Each operand is a number, "inf", or else the file of a result ("-" for stdin). Sets `order` to
 * the sign of the first less the second. */
bool mdt_compare_operands(const char *first, const char *second, int *order,
                          struct mdt_error *error);

#endif
