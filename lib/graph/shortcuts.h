/* The paper's start heuristic: constrain shortcuts of the worst path while that helps. It uses the
 * algorithms of two stages, and so stands above them. */
#ifndef MDT_GRAPH_SHORTCUTS_H
#define MDT_GRAPH_SHORTCUTS_H

#include "stages/delaunay/stage.h"

mdt_improver mdt_add_shortcuts;

#endif
